import type { ClientName } from '../index.ts';
import type { AppClient } from './driver.ts';

/** Loaded on demand, so that a process holds no client but its own. */
const APP_CLIENTS: Partial<Record<ClientName, () => Promise<AppClient>>> = {
  slotwise: async () => (await import('./slotwise.ts')).slotwise,
  ioredis: async () => (await import('./ioredis.ts')).ioredis(false),
  'ioredis-auto': async () => (await import('./ioredis.ts')).ioredis(true),
  'node-redis': async () => (await import('./node-redis.ts')).nodeRedis(true),
  'node-redis-untimed': async () => (await import('./node-redis.ts')).nodeRedis(false),
  glide: async () => (await import('./glide.ts')).glide,
};

export function loadAppClient(client: ClientName): Promise<AppClient> {
  const load = APP_CLIENTS[client];
  if (!load) throw new Error(`${client} does not run the application workloads`);
  return load();
}
