import { isUtf8 } from 'node:buffer';
import { bytesOf, invalidArgument, textOf, type Key } from '@slotwise/core-protocol';
import { prefixed, prefixedPattern } from '../calls/namespace.ts';

export type TopicKind = 'subscribe' | 'psubscribe' | 'ssubscribe';

/** No decoded text holds a lone surrogate, so this marks a name that is not UTF-8. */
const NOT_TEXT = '\ud800';
const KEYSPACE = /^__keyspace@[^:]*__:/;
const KEYEVENT = /^__keyevent@/;

export const isText = (id: string) => !id.startsWith(NOT_TEXT);

/** The same for a name's text and for its bytes. */
export function idOf(name: Key): string {
  if (typeof name === 'string') return name;
  const bytes = bytesOf(name);
  return isUtf8(bytes) ? bytes.toString() : NOT_TEXT + bytes.toString('latin1');
}

export function isNotification(kind: TopicKind, name: Key): boolean {
  const form = kind === 'psubscribe' ? /^__key(space|event|[*?[])/ : /^__key(space|event)@/;
  return kind !== 'ssubscribe' && form.test(textOf(name));
}

/** The name that the server is given. In a notification, the namespace belongs before the key. */
export function serverName(kind: TopicKind, name: Key, namespace: string): Buffer {
  const prefix = kind === 'psubscribe' ? prefixedPattern : prefixed;
  const bytes = Buffer.from(bytesOf(name));
  if (namespace === '') return bytes;
  if (!isNotification(kind, name)) return bytesOf(prefix(namespace, bytes));
  if (KEYEVENT.test(textOf(name))) return bytes;
  const head = KEYSPACE.exec(bytes.toString('latin1'))?.[0];
  if (head === undefined) {
    throw invalidArgument(
      'In a namespace, a notification pattern must start with __keyspace@<db>__: or __keyevent@.',
    );
  }
  const key = bytesOf(prefix(namespace, bytes.subarray(head.length)));
  return Buffer.concat([bytes.subarray(0, head.length), key]);
}

/** A notification as a namespace sees it, or nothing if its key is outside. */
export function confineNotification(namespace: string, channel: Buffer, message: Buffer) {
  const prefix = Buffer.from(namespace);
  const head = KEYSPACE.exec(channel.toString('latin1'))?.[0];
  const key = head === undefined ? message : channel.subarray(head.length);
  if (!key.subarray(0, prefix.length).equals(prefix)) return undefined;
  const own = key.subarray(prefix.length);
  return head === undefined
    ? { channel, message: own }
    : { channel: Buffer.concat([channel.subarray(0, head.length), own]), message };
}
