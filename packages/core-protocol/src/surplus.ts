import { invalidArgument, kindOf } from './errors.ts';

/**
 * Refuses an argument that would be ignored. What JavaScript itself passes is let through: the index
 * and array from `map`, and whatever an event gives to a function that takes nothing.
 */
export function refuseSurplus(name: string, args: readonly unknown[], most: number): void {
  if (args.length <= most) return;
  if (most === 1 && typeof args[1] === 'number' && Array.isArray(args[2])) return;
  const at = args.findIndex((value, place) =>
    most === 0
      ? typeof value === 'function'
      : place >= most && value !== undefined && value !== null,
  );
  if (at < 0) return;
  const takes = most === 0 ? 'no arguments' : most === 1 ? 'one argument' : `${most} arguments`;
  const advice =
    typeof args[at] === 'function' ? ' There are no callbacks: use what it returns.' : '';
  throw invalidArgument(
    `${name}() takes ${takes}, and would ignore ${kindOf(args[at])} as argument ${at + 1}.${advice}`,
  );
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
