import { isUint8Array } from 'node:util/types';
import { invalidArgument, kindOf } from './errors.ts';
import type { Argument, Key, ReplyMap } from './types.ts';

/** About what a number and an argument's framing take on the wire. */
const SMALL_SIZE = 8;

export function isKey(value: unknown): value is Key {
  return typeof value === 'string' || isUint8Array(value);
}

export function isArgument(value: unknown): value is Argument {
  if (typeof value === 'number') return !Number.isNaN(value);
  return isKey(value) || typeof value === 'bigint';
}

/** Refuses what is not a command, and returns about how many bytes it takes. */
export function measureCommand(command: unknown): number {
  if (!Array.isArray(command) || !isKey(command[0])) {
    throw invalidArgument("A command is an array that starts with its name, like ['GET', 'key'].");
  }
  let size = 0;
  for (let index = 0; index < command.length; index++) {
    const argument: unknown = command[index];
    size += SMALL_SIZE;
    if (isKey(argument)) size += argument.length;
    else if (!isArgument(argument)) {
      throw invalidArgument(
        `Argument ${index} of ${textOf(command[0])} is ${kindOf(argument)}. Pass a string, number, bigint or Uint8Array.`,
      );
    }
  }
  return size;
}

/** A number as the server reads it: whole numbers in full, never with an exponent. */
export function numberText(value: number | bigint): string {
  if (typeof value === 'bigint' || Math.abs(value) <= Number.MAX_SAFE_INTEGER) return `${value}`;
  if (Number.isFinite(value)) return BigInt(value).toString();
  return value > 0 ? 'inf' : '-inf';
}

/** The argument as the key that the server will see. */
export function keyOf(argument: Argument): Key {
  return typeof argument === 'string' || typeof argument === 'object'
    ? argument
    : numberText(argument);
}

/** The bytes that are sent for the argument. A Uint8Array is wrapped, not copied. */
export function bytesOf(argument: Argument): Buffer {
  const key = keyOf(argument);
  return typeof key === 'string'
    ? Buffer.from(key)
    : Buffer.from(key.buffer, key.byteOffset, key.byteLength);
}

export function textOf(argument: Argument): string {
  return typeof argument === 'string' ? argument : bytesOf(argument).toString();
}

/** Whether the argument is this upper-case keyword, in any case. */
export function isKeyword(argument: Argument | undefined, keyword: string): boolean {
  return (
    isKey(argument) &&
    argument.length === keyword.length &&
    textOf(argument).toUpperCase() === keyword
  );
}

/** Adds an own property, even one named `__proto__`. */
export function setField<Value>(target: Record<string, Value>, field: string, value: Value): void {
  if (field !== '__proto__') target[field] = value;
  else {
    const property = { value, enumerable: true, writable: true, configurable: true };
    Object.defineProperty(target, field, property);
  }
}

/** A map reply as an object, whether it came as a RESP3 map or a flat RESP2 array. */
export function mapOf(reply: unknown): ReplyMap {
  if (!Array.isArray(reply)) return (reply ?? {}) as ReplyMap;
  const map: ReplyMap = {};
  for (let at = 0; at + 1 < reply.length; at += 2) setField(map, String(reply[at]), reply[at + 1]);
  return map;
}

/** A string that is equal for keys whose bytes are equal. */
export function keyId(key: Key): string {
  return bytesOf(key).toString('latin1');
}

/** Quicker than `keyId`, but keys that are not UTF-8 may share a name. */
export function keyName(key: Key): string {
  return typeof key === 'string' ? key.toWellFormed() : bytesOf(key).toString();
}

/** The items of any iterable, or else the one item. Text and bytes are one item. */
export function itemsOf<Item>(given: Item | Iterable<Item>): readonly Item[] {
  if (Array.isArray(given)) return given as Item[];
  return isList(given) ? [...given] : [given];
}

export function isList(value: unknown): value is Iterable<unknown> {
  return (
    typeof value === 'object' &&
    value !== null &&
    Symbol.iterator in value &&
    !isKey(value) &&
    !(value instanceof String)
  );
}
