import { parseLine } from '../run/line.ts';

/** None is tied to the start of the line, so a count or a stray word before it hides nothing. */
const SIGNS = [
  // AUTH itself, and the option of HELLO and MIGRATE.
  /auth2?\s+\S/,
  /setuser\s/,
  /sentinel\s+(set|config)\s/,
  /config\s+set\s.*(pas|auth|secret|token|key-?file|user)/s,
  /requirepass\s+\S|(auth|sentinel|file)-pass\s+\S/,
  // An address with a login.
  /:\/\/\S*@|(password|pwd)\s*=/,
];

/** Whether a typed line may hold a password. It errs on the side of yes. */
export function isSensitive(line: string): boolean {
  const words = parseLine(line);
  const forms = [line.replace(/["']/g, ' '), Array.isArray(words) ? words.join(' ') : ''];
  return forms.some((form) => SIGNS.some((sign) => sign.test(form.toLowerCase())));
}
