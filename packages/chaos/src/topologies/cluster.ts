import { startCluster } from 'slotwise/testing';
import { SERVER_CONFIG, type Scene, type Stage } from '../world/stage.ts';
import { ClusterFaults } from './cluster-faults.ts';
import { NO_FAILOVER } from './replace-primary.ts';

/** Three primaries, each with a replica. */
export async function stageCluster(scene: Scene): Promise<Stage> {
  const config = { ...SERVER_CONFIG, [NO_FAILOVER]: 'yes' };
  const cluster = await startCluster({ replicas: 1, nodeTimeout: 2000, config });
  for (const node of cluster.nodes) await scene.network.add(node);
  return {
    target: { addresses: cluster.nodes.map((node) => scene.network.addressOf(node)), names: [] },
    ownerOf: (tag) => cluster.ownerOf(tag),
    settled: () => cluster.settled(),
    faults: new ClusterFaults(cluster, scene).all,
    [Symbol.asyncDispose]: () => cluster.stop(),
  };
}
