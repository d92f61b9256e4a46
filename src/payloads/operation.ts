/** What a `call` asks for. Each has a row of traits and, but for `internal`, a verb. */
export const OPERATIONS = [
  'supply',
  'supply-and-withdraw',
  'repay',
  'liquidate',
  'redeem',
  'deposit',
  'stake',
  'open-position',
  'add-margin',
  'place-order',
  'fill-order',
  'route-swap',
  'bridge',
  'finish-bridging',
  'buy',
  'subscribe',
  'launch-token',
  'create-pool',
  'set-up',
  'fund-rewards',
  'validate',
  'relay',

  'withdraw',
  'withdraw-or-borrow',
  'borrow',
  'claim-rewards',
  'claim-airdrop',
  'collect',
  'cancel',
  'close',
  'change-position',
  'unlock',
  'vote',
  'settings',
  'upgrade',
  'upkeep',
  'query',

  'pay-invoice',
  'pay-fee',
  'fund',
  'internal',
] as const;

export type Operation = (typeof OPERATIONS)[number];

/** What follows a layout in its `.tlb` file: `// @withdraw amount:coins recipient:destination`. */
export interface Annotation {
  operation: Operation;
  /** The field with the amount that the operation is about, if it is of the coin. */
  amount?: string;
  /** The field that says who is paid or credited, if its name is not a customary one. */
  recipient?: string;
}
