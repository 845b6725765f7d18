const isAwaiting = (line: string) => /^\s+at async /.test(line);

/**
 * Gives an error the stack of whoever awaits the calling async function. One that was made as a
 * socket was read, or in a timer, shows only the client's insides.
 */
function adoptCallerStack(error: Error, from: (...args: never[]) => unknown): void {
  const awaiting: { stack?: unknown } = {};
  Error.captureStackTrace(awaiting, from);
  if (typeof awaiting.stack !== 'string') return;
  const frames = awaiting.stack.split('\n').filter(isAwaiting);
  if (frames.length === 0) return;
  // A wrong argument is found during the call itself, so its own frames show the caller too.
  const isFromCall = 'code' in error && error.code === 'INVALID_ARGUMENT';
  const start = isFromCall
    ? String(error.stack)
        .split('\n')
        .filter((line) => !isAwaiting(line))
    : [`${error.name}: ${error.message}`];
  error.stack = [...start, ...frames].join('\n');
}

/**
 * A rejection whose stack shows the caller. Resolve the caller's promise with it: the engine follows
 * awaits back through that, once the two promises are joined. Calls that succeed pay nothing.
 */
export async function rejection(error: unknown): Promise<never> {
  // The promises are joined in the second of these turns.
  await Promise.resolve();
  await Promise.resolve();
  if (error instanceof Error) adoptCallerStack(error, rejection);
  throw error;
}
