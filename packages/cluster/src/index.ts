export { ClusterRouter } from './cluster-router.ts';
export { scanCluster } from './scan.ts';
