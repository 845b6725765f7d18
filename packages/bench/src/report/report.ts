import type { Goal } from './goals.ts';

export interface Report {
  /** Markdown, by the name of the marker that it goes under. */
  sections: Record<string, string>;
  goals: Goal[];
  /** Of parts that failed while others ran. They fail the run, and nothing is stored. */
  errors?: unknown[];
  /** An SVG. */
  chart?: string;
}
