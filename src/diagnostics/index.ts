export { checkNetwork } from './check-network';
export { conclusionOf, reportHeading, reportLine } from './report';
export type { CheckStep } from './step';
