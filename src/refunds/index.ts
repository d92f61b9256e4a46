export { undeliveredIn } from './deliveries';
export { payloadIn, refundsOf, unmetOrder } from './refunds';
