export { type Custody, readCustody, withCustody } from './custody';
export { type Withdrawal, withdrawalOf } from './withdrawal';
