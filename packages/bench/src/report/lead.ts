import { CLIENTS, PEERS } from '../drivers/index.ts';
import { fastest, type Standing } from '../harness/heat.ts';
import { figure, ratio } from './format.ts';

/** Slotwise's rate beside the best peer's. */
export interface Lead {
  rate: number;
  peer: string;
  peerRate: number;
}

export const LEAD_HEADER = ['Slotwise (ops/s)', 'Best peer', 'Its ops/s', 'Ratio'];

/** Nothing, unless Slotwise and a peer both ran. */
export function leadOf(standings: Standing[]): Lead | undefined {
  const [ours, best] = [fastest(standings, ['slotwise']), fastest(standings, PEERS)];
  return ours && best && { rate: ours.rate, peer: CLIENTS[best.client].label, peerRate: best.rate };
}

export function leadCells({ rate, peer, peerRate }: Lead): string[] {
  return [figure(rate), peer, figure(peerRate), ratio(rate / peerRate)];
}
