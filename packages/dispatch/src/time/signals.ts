/** Something that a signal can end. */
export interface Abortable {
  abort(reason: unknown): void;
}

/**
 * Puts one listener on each signal, however much work it bounds. Node warns beyond ten listeners,
 * and adds each in time that grows with their number.
 */
export class Signals {
  private readonly bySignal = new Map<
    AbortSignal,
    { items: Set<Abortable>; listener: () => void }
  >();

  listen(signals: readonly AbortSignal[], item: Abortable): void {
    for (const signal of signals) this.entryOf(signal).items.add(item);
  }

  unlisten(signals: readonly AbortSignal[], item: Abortable): void {
    for (const signal of signals) {
      const entry = this.bySignal.get(signal);
      if (!entry?.items.delete(item) || entry.items.size > 0) continue;
      signal.removeEventListener('abort', entry.listener);
      this.bySignal.delete(signal);
    }
  }

  private entryOf(signal: AbortSignal) {
    let entry = this.bySignal.get(signal);
    if (entry) return entry;
    const items = new Set<Abortable>();
    const listener = () => items.forEach((item) => item.abort(signal.reason));
    this.bySignal.set(signal, (entry = { items, listener }));
    signal.addEventListener('abort', listener);
    return entry;
  }
}

/** The first of these that has fired. */
export function firedSignal(signals: readonly AbortSignal[] | undefined): AbortSignal | undefined {
  return signals?.find(({ aborted }) => aborted);
}
