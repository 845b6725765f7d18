import { LEDGER, LEDGER_FIELDS, STONES } from '../model/fixtures.ts';
import { nameOf, type Evidence, type Finding } from './evidence.ts';

/** A scan that ends without an error has given all that was there throughout, and nothing else. */
export function* checkScans({ history }: Evidence): Generator<Finding> {
  for (const step of history.steps) {
    if (step.action !== 'scan' || step.outcome !== 'ok') continue;
    const expected = step.key === LEDGER ? LEDGER_FIELDS : STONES;
    const found = String(step.reply).split(' ').filter(Boolean);
    const missing = expected.filter((item) => !found.includes(item));
    const stray = found.find((item) => !expected.includes(item));
    if (stray) yield { rule: 'wrong-reply', message: `${nameOf(step)} gave ${stray}` };
    if (missing.length > 0) {
      const message = `${nameOf(step)} missed ${missing.length}, such as ${missing[0]}`;
      yield { rule: 'scan-miss', message };
    }
  }
}
