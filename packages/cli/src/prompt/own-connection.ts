import { ReplyError, SlotwiseError, type Client, type Reply } from 'slotwise';
import type { Word } from '../arguments.ts';
import { hold, type HeldConnection, type Place } from './held-connection.ts';

type Use<Result> = (connection: HeldConnection['connection']) => Promise<Result>;

/** Errors after which a connection is as it was. */
const isHarmless = (error: unknown) =>
  error instanceof ReplyError ||
  (error instanceof SlotwiseError && /^(INVALID_ARGUMENT|CROSSSLOT|CONFLICT)$/.test(error.code));

const wasNeverSent = (error: unknown) =>
  error instanceof SlotwiseError &&
  error.code === 'CONNECTION_LOST' &&
  error.outcome === 'not-executed';

/** The prompt's own connection. When it is lost, the next one is set up the same way. */
export class OwnConnection {
  /** `lost` means that keys were watched on a connection that is gone. */
  watch: 'none' | 'held' | 'lost' = 'none';
  /** The commands that made its state, such as SELECT, by what they set. */
  readonly settings = new Map<string, Word[]>();
  private held: HeldConnection | undefined;

  async use<Result>(
    client: Client,
    place: Place,
    signal: AbortSignal,
    use: Use<Result>,
  ): Promise<Result> {
    const wasIdle = this.held !== undefined && this.watch !== 'held';
    const release = () => this.release();
    signal.addEventListener('abort', release);
    try {
      return await use((this.held ?? (await this.open(client, place, signal))).connection);
    } catch (error) {
      if (isHarmless(error)) throw error;
      this.release();
      // Servers close idle connections, which is no reason for the next command to fail.
      if (wasIdle && wasNeverSent(error)) return await this.use(client, place, signal, use);
      throw error;
    } finally {
      signal.removeEventListener('abort', release);
    }
  }

  send(client: Client, place: Place, signal: AbortSignal, words: Word[]): Promise<Reply> {
    return this.use(client, place, signal, (connection) => connection.q(words));
  }

  release(): void {
    this.held?.release();
    this.held = undefined;
    if (this.watch === 'held') this.watch = 'lost';
  }

  private async open(client: Client, place: Place, signal: AbortSignal): Promise<HeldConnection> {
    const held = (this.held = await hold(client, place, signal));
    try {
      for (const words of this.settings.values()) await held.connection.q(words);
      return held;
    } catch (error) {
      // Without them, commands would run as another user or in another database.
      this.release();
      if (!(error instanceof ReplyError)) throw error;
      const advice = 'RESET goes back to the settings that the prompt started with.';
      throw new Error(`Cannot set up the connection as it was: ${error.message} ${advice}`);
    }
  }
}
