/** Milliseconds on a clock that all processes of the machine share. */
export function sharedNow(): number {
  return Number(process.hrtime.bigint()) / 1e6;
}

/** Microseconds of CPU that this process has used, in all threads, user and system. */
export function cpuNow(): number {
  const { user, system } = process.cpuUsage();
  return user + system;
}
