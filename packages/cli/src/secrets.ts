export const HIDDEN = '***';

/** Up to the password of a login, in what may be a URL. */
const BEFORE_PASSWORD = /^(?:[\s"']*[a-z+]+:\/\/)?(?:[^:@/]*:(?!\/\/))?/i;
/** Up to a query, or to the password among settings such as `host:6380,password=p,ssl=True`. */
const BEFORE_SETTINGS = /(?<=:\/\/.*)\?|\?(?=[^=]*=)|(?:^|[\s"',;&])\w*(?:password|pwd)\s*=/is;

/** Whether text is an address that can hold a secret, as opposed to any text with an `@`. */
export const mayHoldCredentials = (text: string) => /:\/\/|(password|pwd)\s*=/i.test(text);

/** Hides the password and the query of whatever may be an address, valid or not. */
export function hideCredentials(text: string): string {
  const settings = BEFORE_SETTINGS.exec(text);
  const cut = settings ? settings.index + settings[0].length : text.length;
  const tail = settings ? HIDDEN : '';
  const loginEnd = text.includes(':') ? text.lastIndexOf('@') : -1;
  if (loginEnd < 0) return text.slice(0, cut) + tail;
  const head = BEFORE_PASSWORD.exec(text)![0];
  // With an `@` among the settings, either part may be the password.
  if (loginEnd >= cut) return head.slice(0, cut) + HIDDEN;
  return head + HIDDEN + text.slice(loginEnd, cut) + tail;
}

/** Cuts a mistyped word of the command line before anything that could be a value. */
export function hideValue(word: string): string {
  const name = /^(-[^-]|[\w-]*)/.exec(word)![0];
  return name === word ? word : `${name}...`;
}
