import type { Client, Connection } from 'slotwise';

export type Place = Parameters<Client['withConnection']>[0];

/** A leased connection that is kept from one typed line to the next. */
export interface HeldConnection {
  readonly connection: Pick<Connection, 'q' | 'transaction'>;
  /** Gives it back, and fails the command that is running on it. */
  release(): void;
}

/** The signal only bounds the wait for the connection. */
export function hold(client: Client, place: Place, signal: AbortSignal): Promise<HeldConnection> {
  const life = new AbortController();
  const abort = () => life.abort();
  signal.addEventListener('abort', abort);
  return new Promise<HeldConnection>((resolve, reject) => {
    client
      .with({ binary: true, signal: life.signal })
      .withConnection(place, (connection) => {
        return new Promise<void>((giveBack) => {
          life.signal.addEventListener('abort', () => giveBack());
          resolve({ connection, release: abort });
        });
      })
      .catch(reject);
  }).finally(() => signal.removeEventListener('abort', abort));
}
