export { SentinelRouter, type SentinelSetup } from './sentinel-router.ts';
