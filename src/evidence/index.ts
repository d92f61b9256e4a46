export { type DryRun, dryRun } from './dry-run';
export { type HeldDangers, holdDangers } from './held-dangers';
export { type Inspection, type InspectionPorts, inspect } from './inspect';
export { mostToSend } from './most-to-send';
export { tryNftTransfers } from './nft-trials';
