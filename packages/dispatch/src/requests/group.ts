import { Request, type CallSettings, type Carrier, type Sink } from './request.ts';

/** Requests that are planned together. By itself, a pipeline on one node. */
export class Group<Settings extends CallSettings = CallSettings> extends Request<Settings> {
  constructor(
    carrier: Carrier,
    settings: Settings,
    readonly members: Request<Settings>[],
    reject: Sink,
  ) {
    super(carrier, settings, [], undefined, () => {}, reject, 0);
  }

  /** Fails the whole, and every member with it. */
  override fail(cause: unknown, outcome: 'executed' | 'not-executed' = 'not-executed'): void {
    if (this.settled) return;
    const error = this.describe(cause, outcome);
    super.fail(error);
    for (const member of this.members) member.fail(error);
  }
}
