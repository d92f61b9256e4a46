export { type DryRun, dryRun } from './dry-run';
export { type Inspection, type InspectionPorts, inspect } from './inspect';
