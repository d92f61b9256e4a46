export type { CustomContract } from './custom-contract';
