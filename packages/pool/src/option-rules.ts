import { invalidOption, kindOf, quote } from '@slotwise/core-protocol';
import { counterpartOf } from './counterparts.ts';

/** Throws `INVALID_OPTION` if the value of the named option is wrong. */
export type Rule = (value: unknown, name: string) => void;

export type Rules<Options> = Record<keyof Options, Rule>;

/** The longest delay that Node's timers take. */
const MAX_DELAY = 2 ** 31 - 1;

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Refuses unknown and ill-typed options. One that is `undefined` counts as left out. */
export function checkOptions(options: unknown, rules: Record<string, Rule>, parent = ''): void {
  if (!isRecord(options)) {
    const subject = parent ? `Option "${parent}"` : 'Options';
    throw invalidOption(`${subject} must be an object; got ${kindOf(options)}.`);
  }
  for (const [key, value] of Object.entries(options)) {
    const name = parent ? `${parent}.${key}` : key;
    if (!Object.hasOwn(rules, key)) {
      const advice = Object.hasOwn(rules, 'password') ? counterpartOf(key) : undefined;
      if (advice) throw invalidOption(`Option "${name}" is another client's. ${advice}`);
      const known = Object.keys(rules).join(', ');
      throw invalidOption(`Unknown option "${name}". The options here are: ${known}.`);
    }
    if (value !== undefined) rules[key]!(value, name);
  }
}

/** A copy without `undefined` values, which would otherwise override defaults in a spread. */
export function defined<Options extends object>(options: Options): Options {
  const entries = Object.entries(options).filter(([, value]) => value !== undefined);
  return Object.fromEntries(entries) as Options;
}

function satisfying(expected: string, accepts: (value: unknown) => boolean): Rule {
  return (value, name) => {
    if (accepts(value)) return;
    throw invalidOption(`Option "${name}" must be ${expected}; got ${kindOf(value)}.`);
  };
}

function numeric(expected: string, accepts: (value: number) => boolean): Rule {
  return (value, name) => {
    if (typeof value === 'number' && accepts(value)) return;
    const got = typeof value === 'number' ? value : kindOf(value);
    throw invalidOption(`Option "${name}" must be ${expected}; got ${got}.`);
  };
}

export const rule = {
  satisfying,
  string: satisfying('a string', (value) => typeof value === 'string'),
  boolean: satisfying('true or false', (value) => typeof value === 'boolean'),
  function: satisfying('a function', (value) => typeof value === 'function'),
  object: satisfying('an object', isRecord),
  signal: satisfying(
    'an AbortSignal',
    (value) =>
      isRecord(value) &&
      typeof value.aborted === 'boolean' &&
      typeof value.addEventListener === 'function',
  ),
  /** For an option that its user checks more closely. */
  any: (() => {}) as Rule,
  duration: numeric(`milliseconds, above 0 and up to ${MAX_DELAY}`, (n) => n > 0 && n <= MAX_DELAY),
  deadline: numeric(
    `milliseconds, above 0 and up to ${MAX_DELAY}, or Infinity`,
    (n) => (n > 0 && n <= MAX_DELAY) || n === Infinity,
  ),
  integer: (min: number, max = Number.MAX_SAFE_INTEGER): Rule =>
    numeric(
      `a whole number ${max < Number.MAX_SAFE_INTEGER ? `from ${min} to ${max}` : `of at least ${min}`}`,
      (n) => Number.isInteger(n) && n >= min && n <= max,
    ),
  oneOf:
    (...choices: readonly unknown[]): Rule =>
    (value, name) => {
      if (choices.includes(value)) return;
      const expected = choices.map((choice) => JSON.stringify(choice)).join(', ');
      const isWord = typeof value === 'string' && /^[\w-]{0,20}$/.test(value);
      const got = isWord ? quote(value) : typeof value === 'number' ? value : kindOf(value);
      throw invalidOption(`Option "${name}" must be one of ${expected}; got ${got}.`);
    },
  withMethods:
    (...methods: string[]): Rule =>
    (value, name) => {
      const missing = methods.find(
        (method) => !isRecord(value) || typeof value[method] !== 'function',
      );
      if (missing === undefined) return;
      const got = isRecord(value) ? `it has no ${missing}()` : `got ${kindOf(value)}`;
      throw invalidOption(
        `Option "${name}" must be an object with the methods ${methods.join(', ')}; ${got}.`,
      );
    },
  nested:
    (rules: Record<string, Rule>): Rule =>
    (value, name) =>
      checkOptions(value, rules, name),
};
