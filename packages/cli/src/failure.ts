import { SlotwiseError } from 'slotwise';

export const STATUS = { ok: 0, failed: 1, usage: 2, interrupted: 130, outputClosed: 141 } as const;

/** A mistake in the command line or in a file that it names. */
export class UsageError extends SlotwiseError {
  constructor(message: string) {
    super('INVALID_ARGUMENT', message);
  }
}

/** The library's advice names its methods. Here the same things are options and sub-commands. */
const ADVICE: [RegExp, string][] = [
  [/Use qn\(\) for one node, or qa\(\) for each/, 'Use --node NAME for one, or --all for each'],
  [/Use scanKeys\(\), or qn\(\) for one node/, 'Use "slotwise scan", or --node NAME for one'],
  [/Use qk\(\)/, 'Use --node NAME'],
  [/Use connectCluster\b(\(\))?/g, 'Use --cluster, or "mode": "cluster" in a config file'],
  [/Use connectSentinel\b(\(\))?/g, 'Use "mode": "sentinel" in a config file'],
  [/Use connect\b(\(\))?/g, 'Use --url, or "url" in a config file'],
  [
    /^SELECT cannot be sent on a shared connection\..*/,
    'SELECT works only at the prompt. Put the database in the URL, as in redis://host/2.',
  ],
  [
    /^([PS]?SUBSCRIBE|MONITOR) cannot be sent on a shared connection\..*/,
    '$1 does not end by itself. Give it as the arguments of "run", or type it at the prompt.',
  ],
  [
    /cannot be sent (here|on a shared connection)\. Use (qNoReply\(\)|redis-cli)\.$/,
    'is not supported. Use redis-cli.',
  ],
  [
    /cannot be sent on a shared connection\. Use .*\)\.$/,
    'needs a connection of its own, which only the prompt keeps, and only to one node.',
  ],
  [
    /^(AUTH|HELLO) cannot be sent on a shared connection\..*/,
    '$1 works only at a prompt to one node. Put the login in the address or the config file.',
  ],
  [/; see "parts"/, ''],
];

export function messageOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return ADVICE.reduce((text, [from, to]) => text.replace(from, to), error.message);
}

export function statusOf(error: unknown): number {
  const isUsage = error instanceof SlotwiseError && /^INVALID_(ARGUMENT|OPTION)$/.test(error.code);
  return isUsage ? STATUS.usage : STATUS.failed;
}
