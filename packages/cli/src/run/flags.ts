export interface RunFlags {
  all?: boolean;
  role?: 'primary' | 'replica';
  node?: string;
  bail?: boolean;
  quoted?: boolean;
  resp2?: boolean;
  /** Whether the word `run` was left out. */
  isImplied?: boolean;
}
