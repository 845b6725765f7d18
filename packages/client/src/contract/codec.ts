/** Turns values into exactly the bytes that are stored, and back. */
export interface Codec<Value> {
  encode(value: Value): string | Uint8Array;
  /** Gets a string, or a Buffer in a `binary` view. */
  decode(stored: string | Buffer): Value;
}
