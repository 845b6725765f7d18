import { SlotwiseError } from '@slotwise/core-protocol';
import { notAnswering, poolExhausted } from '../time/failures.ts';
import type { Request } from './request.ts';

/** Says how far an expired request got, and what held it up. */
export function timeoutError(
  request: Request,
  startFailure: SlotwiseError | undefined,
): SlotwiseError {
  const { stage, settings, node, outcome } = request;
  if (stage === 'leasing') return poolExhausted(node!);
  const cause =
    stage === 'written'
      ? undefined
      : (request.connection?.failure ?? request.detour?.cause ?? node?.failure ?? startFailure);
  const state =
    stage === 'written'
      ? `It was sent to ${node!.name} and may have run.`
      : request.detour?.mayHaveRun
        ? 'An earlier attempt may have run.'
        : 'It did not run.';
  const isHomeless = request.lane !== undefined && !node && !cause;
  const silence = node?.isSlow ? notAnswering(node) : '';
  const reason = isHomeless ? 'No node could serve it.' : (cause?.message ?? silence);
  const call = request.label ?? 'The call';
  const message = `${call} timed out after ${settings.timeout} ms. ${state} ${reason}`.trim();
  return new SlotwiseError('TIMEOUT', message, { outcome, cause });
}
