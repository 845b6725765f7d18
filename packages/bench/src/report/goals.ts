import { ratio, table } from './format.ts';

/** A figure held against one of our own targets. It is for the console, and is never stored. */
export interface Goal {
  title: string;
  reached: string;
  target: string;
  isMet: boolean;
}

export function ratioGoal(title: string, reached: number, least: number): Goal {
  const target = least === 1 ? 'ahead' : `${least}x`;
  return { title, reached: ratio(reached), target, isMet: reached >= least };
}

export function goalsTable(goals: Goal[]): string {
  return table(
    ['Measure', 'Reached', 'Target', 'Result'],
    goals.map(({ title, reached, target, isMet }) => [
      title,
      reached,
      target,
      isMet ? 'met' : '**missed**',
    ]),
  );
}
