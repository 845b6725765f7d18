import { kindsFor, LEAST_SUCCESSES_OF_A_KIND } from '../model/history.ts';
import { nameOf, type Evidence, type Finding } from './evidence.ts';

/** Covers the client's coarse timer, and stalls too short to be noted. */
const GRACE_MS = 100;
const LEAST_SUCCESS_SHARE = 0.25;
const LEAST_FAULTS = 3;

export function* checkDeadlines({ history, byCall }: Evidence): Generator<Finding> {
  for (const [step] of byCall.values()) {
    const { due, settled } = step!;
    const lateness = settled - due;
    if (lateness <= GRACE_MS) continue;
    const stalled = history.stalls.reduce(
      (sum, { from, to }) => sum + Math.max(Math.min(to, settled) - Math.max(from, due), 0),
      0,
    );
    const how = settled === Infinity ? 'never settled' : `settled ${Math.round(lateness)} ms late`;
    const excuse = lateness - stalled <= GRACE_MS ? 'stall' : undefined;
    yield { rule: 'late', message: `${nameOf(step!)} ${how}`, excuse };
  }
}

export function* checkLeftovers({ history }: Evidence): Generator<Finding> {
  for (const [name, count] of Object.entries(history.leftovers)) {
    if (count > 0) yield { rule: 'leak', message: `${name} left after close(): ${count}` };
  }
}

/** A client that fails every call breaks no other rule. */
export function* checkProgress({ history }: Evidence): Generator<Finding> {
  const { faults, unrecovered } = history;
  // An overload is meant to be shed.
  const steps = history.steps.filter(({ isBurst }) => !isBurst);
  const tooLittle = (message: string): Finding => ({ rule: 'too-little', message });
  const succeeded = steps.filter(({ outcome }) => outcome === 'ok');
  if (succeeded.length < steps.length * LEAST_SUCCESS_SHARE) {
    yield tooLittle(`only ${succeeded.length} of ${steps.length} steps succeeded`);
  }
  for (const kind of kindsFor(history.setup)) {
    const { size } = new Set(
      succeeded.filter((step) => step.kind === kind).map(({ call }) => call),
    );
    if (size < LEAST_SUCCESSES_OF_A_KIND) yield tooLittle(`only ${size} ${kind} calls succeeded`);
  }
  if (faults.length < LEAST_FAULTS) yield tooLittle(`only ${faults.length} faults were staged`);
  for (const tag of unrecovered)
    yield tooLittle(`${tag} did not work again after the faults had healed`);
}
