import type { SlotwiseError } from '@slotwise/core-protocol';

export interface Message<Value = string, Text = string> {
  channel: Text;
  message: Value;
  /** The pattern that matched, from `psubscribe`. */
  pattern?: Text;
}

/** Bounds on the messages that wait for an iterator. Beyond them the oldest are dropped. */
export type SubscribeOptions = {
  maxBufferedMessages?: number | undefined;
  maxBufferedBytes?: number | undefined;
};

export type SubscriptionEvents = {
  /** Messages were, or may have been, missed. `dropped` is their number, where it is known. */
  gap: { reason: 'resubscribed' | 'overflow' | 'undecodable'; dropped?: number };
  /** With an error if the server withdrew the subscription. */
  end: { error?: SlotwiseError };
};

export interface Subscription<Value = string, Text = string>
  extends AsyncIterable<Message<Value, Text>>, AsyncDisposable {
  /** Resolves once the server has confirmed, or after the view's `timeout`. An iterator still yields what had arrived. */
  unsubscribe(): Promise<void>;
  on<Name extends keyof SubscriptionEvents>(
    event: Name,
    listener: (event: SubscriptionEvents[Name]) => unknown,
  ): this;
  off<Name extends keyof SubscriptionEvents>(
    event: Name,
    listener: (event: SubscriptionEvents[Name]) => unknown,
  ): this;
}
