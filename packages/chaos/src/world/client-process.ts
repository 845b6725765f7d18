import { fork, spawn } from 'node:child_process';
import { once } from 'node:events';
import type { Answer, Remote } from '../model/remote.ts';

/** The process that holds the client under test. */
export class ClientProcess implements AsyncDisposable {
  private readonly child = fork(new URL('../client/main.ts', import.meta.url), {
    // tsx finds the workspace's packages through the root's tsconfig.
    cwd: new URL('../../../..', import.meta.url),
    execArgv: ['--import', 'tsx'],
    serialization: 'advanced',
  });
  private readonly exited = once(this.child, 'exit');
  private readonly waiting = new Map<number, (output: unknown) => void>();
  private orders = 0;

  constructor() {
    this.child.on('message', ({ id, output }: Answer) => {
      this.waiting.get(id)?.(output);
      this.waiting.delete(id);
    });
  }

  ask<Name extends keyof Remote>(
    name: Name,
    input: Parameters<Remote[Name]>[0],
  ): Promise<ReturnType<Remote[Name]>> {
    const id = this.orders++;
    return new Promise((resolve, reject) => {
      this.waiting.set(id, resolve as (output: unknown) => void);
      this.child.send({ id, name, input }, (error) => error && reject(error));
      this.exited.then(() => reject(this.ended(name)), reject);
    });
  }

  /** A shell of its own stops and resumes it, so that it is not left stopped if this one dies. */
  async suspend(milliseconds: number): Promise<void> {
    if (!this.child.connected) throw this.ended('suspend');
    const script = 'kill -s STOP "$1"; sleep "$2"; kill -s CONT "$1"';
    const args = ['-c', script, 'suspend', String(this.child.pid), String(milliseconds / 1000)];
    await once(spawn('/bin/sh', args, { detached: true, stdio: 'ignore' }), 'exit');
  }

  private ended(step: string): Error {
    const { exitCode, signalCode } = this.child;
    return new Error(`The client's process ended with ${signalCode ?? exitCode}, by "${step}".`);
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.child.kill('SIGKILL');
    await this.exited;
  }
}
