// Runs inside a project that has installed the package, a bundler, Jest, Bun and Deno.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { startCluster, startServer } from 'slotwise/testing';

/** The one that the manual gives. */
const BANNER =
  "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);";

const tool = (name) => resolve('node_modules/.bin', name);
const run = (command, args, { env, cwd } = {}) =>
  promisify(execFile)(command, args, { cwd, env: { ...process.env, ...env }, timeout: 120_000 });

const bare = mkdtempSync(join(tmpdir(), 'slotwise-bundle-'));
const [cluster, ...shards] = await Promise.all([startCluster(), startServer(), startServer()]);
const addresses = [cluster.addresses[0], ...shards.map(({ address }) => address)];
try {
  const bundles = { 'bundle.cjs': [], 'bundle.mjs': ['--format=esm', `--banner:js=${BANNER}`] };
  for (const [name, flags] of Object.entries(bundles)) {
    const output = `--outfile=${join(bare, name)}`;
    await run(tool('esbuild'), [
      'bundled.mjs',
      '--bundle',
      '--minify',
      '--platform=node',
      output,
      ...flags,
    ]);
    const env = { SLOTWISE_LOG: 'debug' };
    const { stdout, stderr } = await run(process.execPath, [name, ...addresses], {
      env,
      cwd: bare,
    });
    assert.match(stdout, /^works$/m);
    assert.match(stdout + stderr, /"level":/);
    console.log(`ok  a cluster, a ring and logging, in ${name} without node_modules`);
  }

  for (const environment of ['node', 'jsdom']) {
    const flags = [`--env=${environment}`, '--testRegex=fake-timers\\.cjs$'];
    await run(tool('jest'), flags, { env: { SEED: addresses[0] } });
    console.log(`ok  Jest with fake timers, in its ${environment} environment`);
  }

  for (const [runtime, ...flags] of [['bun'], ['deno', 'run', '--allow-all']]) {
    const { stdout } = await run(tool(runtime), [...flags, 'bundled.mjs', ...addresses]);
    assert.match(stdout, /^works$/m);
    console.log(`ok  a cluster and a ring on ${runtime}`);
  }
} finally {
  await Promise.all([cluster, ...shards].map((each) => each.stop()));
  rmSync(bare, { recursive: true });
}
