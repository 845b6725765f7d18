import { invalidArgument, kindOf } from './errors.ts';

/**
 * Refuses an argument that would be ignored. An empty object is let through, and so is what JavaScript
 * itself passes: an item's place from `map` or `forEach`, and an event's arguments to a function
 * that takes none.
 */
export function refuseSurplus(name: string, args: readonly unknown[], most: number): void {
  if (args.length <= most) return;
  if (most === 1 && isFromLoop(args)) return;
  const at = args.findIndex((value, place) =>
    most === 0
      ? typeof value === 'function'
      : place >= most &&
        value !== undefined &&
        value !== null &&
        kindOf(value) !== 'an empty object',
  );
  if (at < 0) return;
  const takes = most === 0 ? 'no arguments' : most === 1 ? 'one argument' : `${most} arguments`;
  const advice =
    typeof args[at] === 'function' ? ' There are no callbacks: use what it returns.' : '';
  throw invalidArgument(
    `${name}() takes ${takes}, and would ignore ${kindOf(args[at])} as argument ${at + 1}.${advice}`,
  );
}

function isFromLoop(args: readonly unknown[]): boolean {
  const [, place, list] = args;
  if (list instanceof Set || list instanceof Map) return true;
  return typeof place === 'number' && (args.length === 2 || Array.isArray(list));
}

type Method = (...args: unknown[]) => unknown;

/** Makes these methods refuse surplus arguments, each beyond its number. Those under `rejects` do so in their promise. */
export function limitArguments(
  target: object,
  limits: Partial<Record<'throws' | 'rejects', Record<string, number>>>,
): void {
  for (const [how, methods] of Object.entries(limits)) {
    for (const [name, most] of Object.entries(methods)) {
      const method = Reflect.get(target, name) as Method;
      Reflect.set(target, name, function (this: unknown, ...args: unknown[]) {
        try {
          if (args.length > most) refuseSurplus(name, args, most);
        } catch (error) {
          if (how === 'throws') throw error;
          return Promise.reject(error as Error);
        }
        return method.apply(this, args);
      });
    }
  }
}
