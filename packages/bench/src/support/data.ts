import type { Command } from 'slotwise';

/** Keys and what they hold. No two values are alike, so a reply to the wrong caller shows. */
export interface Dataset<Value> {
  keys: string[];
  values: Value[];
}

export const NAMESPACE = 'app:';
export const FIELDS = times(50, (at) => `field${at}`);

export function times<Item>(length: number, make: (at: number) => Item): Item[] {
  return Array.from({ length }, (_, at) => make(at));
}

/** V8 joins strings lazily. Going through bytes does that work before anything is timed. */
function flat(text: string): string {
  return Buffer.from(text).toString();
}

export function padded(label: string, bytes: number): string {
  return flat(`${label}:`.padEnd(bytes, 'abcdefghijklmnopqrstuvwxyz'));
}

export function dataset<Value>(
  name: string,
  count: number,
  make: (at: number) => Value,
): Dataset<Value> {
  return { keys: times(count, (at) => flat(`${name}:${at}`)), values: times(count, make) };
}

function jsonOf1KiB(id: number): string {
  const text = 'Grüße aus Köln, привет, こんにちは 🌍. '.repeat(16);
  const bare = JSON.stringify({ id, text, padding: '' });
  return flat(JSON.stringify({ id, text, padding: 'x'.repeat(1024 - Buffer.byteLength(bare)) }));
}

export const small = () => dataset('key', 8000, (at) => padded(`${at}`, 100));
export const large = () => dataset('large', 60, (at) => padded(`${at}`, 64 * 1024));
export const json = () => dataset('json', 1000, jsonOf1KiB);
export const hashes = () =>
  dataset('hash', 300, (at) => FIELDS.map((field) => padded(`${at}:${field}`, 20)));
export const lists = () =>
  dataset('list', 30, (at) => times(1000, (item) => padded(`${at}:${item}`, 20)));

function commandsFor<Value>(
  { keys, values }: Dataset<Value>,
  store: (key: string, value: Value) => Command,
): Command[] {
  return keys.map((key, at) => store(key, values[at]!));
}

/** The commands that store every dataset. */
export function seedCommands(): Command[] {
  return [
    ...[small(), large(), json()].flatMap((set) =>
      commandsFor(set, (key, value) => ['SET', key, value]),
    ),
    ...commandsFor(small(), (key, value) => ['SET', NAMESPACE + key, value]),
    ...commandsFor(hashes(), (key, values) => [
      'HSET',
      key,
      ...FIELDS.flatMap((field, at) => [field, values[at]!]),
    ]),
    ...commandsFor(lists(), (key, items) => ['RPUSH', key, ...items]),
  ];
}
