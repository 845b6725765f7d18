/** Milliseconds on the machine's monotonic clock, which all of a run's processes share. */
export const now = () => Number(process.hrtime.bigint()) / 1e6;
