export { algorithmOf, type AlgorithmConfig } from './algorithms/by-name.ts';
export type { Algorithm } from './algorithms/algorithm.ts';
export { ketama } from './algorithms/ketama.ts';
export { random } from './algorithms/random.ts';
export { smartEredis, type SmartEredisOptions } from './algorithms/smart-eredis.ts';
export { twemproxy, type TwemproxyOptions } from './algorithms/twemproxy.ts';
export { canonicalKey } from './keys.ts';
export { Layout, type Shard, type ShardInfo } from './layout.ts';
export { ShardRouter } from './shard-router.ts';
