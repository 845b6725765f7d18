import type { Goal } from './goals.ts';

export interface Report {
  /** Markdown, by the name of the marker that it goes under. */
  sections: Record<string, string>;
  goals: Goal[];
  /** An SVG. */
  chart?: string;
}
