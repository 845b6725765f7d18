export const SCALE_JOBS = ['qmn', 'long-reply', 'chunked-value', 'connect', 'many-nodes'] as const;

export type ScaleJob = (typeof SCALE_JOBS)[number];
