export type { TestConnection } from './admin-connection.ts';
export { startCluster, type ClusterOptions, type TestCluster } from './cluster.ts';
export {
  startFakeNode,
  type FakeHandler,
  type FakeLink,
  type FakeNode,
  type FakeNodeOptions,
} from './fake-node.ts';
export type { PortOptions, ServerOptions } from './options.ts';
export { startProxy, type FaultProxy } from './proxy.ts';
export { resp, type RespValue } from './resp.ts';
export { startSentinel, type SentinelOptions, type TestSentinel } from './sentinel.ts';
export type { TestServer } from './server.ts';
export type { SlotMove } from './slot-move.ts';
export { startServer, startServers } from './start-server.ts';
export { waitFor, type WaitOptions } from './wait-for.ts';
