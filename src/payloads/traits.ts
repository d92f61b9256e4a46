import type { Operation } from './operation';
import type { Payload } from './payload';

/** What every rule may assume about a kind of payload, if the payload is what it claims to be. */
export interface Traits {
  /**
   * - `note`: it orders nothing, and only goes along with a payment.
   * - `transfer`: it hands over a token, or the coin as if it were one.
   * - `gas-only`: it asks a contract for something that has no price.
   * - `order`: it puts something in, for a result.
   * - `paid-work`: it pays a contract, and nothing need come back. An ordinary wallet cannot carry it out.
   * - `other`: nothing is known of what its coins are for.
   */
  purpose: 'note' | 'transfer' | 'gas-only' | 'order' | 'paid-work' | 'other';
  /** The destination must be a token's contract of this kind. */
  addressedTo?: 'jetton' | 'nft';
  /** A contract may take it to mean anything, so only the states before and after tell what it did. */
  anyEffect?: true;
  /** It only deploys or funds its destination. */
  idle?: true;
  /** It releases what a contract holds for the sender, so its value says nothing of what is at stake. */
  paysOut?: true;
}

const PAID: Traits = { purpose: 'paid-work', anyEffect: true };
const FREE: Traits = { purpose: 'gas-only', anyEffect: true };
const PAYOUT: Traits = { ...FREE, paysOut: true };
const OTHER: Traits = { purpose: 'other', anyEffect: true };

const TRAITS: Record<Payload['kind'] | `call:${Operation}`, Traits> = {
  empty: { purpose: 'note', idle: true },
  comment: { purpose: 'note', anyEffect: true },
  'binary-comment': { purpose: 'note', anyEffect: true },
  'encrypted-comment': { purpose: 'note' },
  unknown: { purpose: 'other', anyEffect: true },
  call: { purpose: 'other', anyEffect: true },
  deploy: { purpose: 'other', idle: true },
  'top-up': { purpose: 'other', idle: true },

  'jetton-transfer': { purpose: 'transfer', addressedTo: 'jetton' },
  'jetton-burn': { purpose: 'gas-only', addressedTo: 'jetton' },
  'jetton-mint': { purpose: 'paid-work' },
  'proxy-transfer': { purpose: 'transfer' },

  'nft-transfer': { purpose: 'transfer', addressedTo: 'nft' },
  'nft-static-data': { purpose: 'gas-only', addressedTo: 'nft' },
  'nft-mint': { purpose: 'paid-work' },
  'sbt-prove': { purpose: 'gas-only', addressedTo: 'nft' },
  'sbt-destroy': { purpose: 'gas-only', addressedTo: 'nft' },
  'sbt-revoke': { purpose: 'gas-only', addressedTo: 'nft' },

  'sale-deploy': { purpose: 'paid-work' },
  'sale-activate': { purpose: 'other' },
  'sale-buy': { purpose: 'paid-work' },
  'sale-cancel': { purpose: 'gas-only' },
  'sale-change-price': { purpose: 'gas-only' },
  'auction-start': { purpose: 'gas-only', addressedTo: 'nft' },
  'auction-bid': { purpose: 'paid-work' },
  'auction-cancel': { purpose: 'gas-only' },
  'auction-finish': { purpose: 'gas-only' },

  swap: { purpose: 'order' },
  'liquidity-deposit': { purpose: 'order' },
  'liquidity-withdraw': { purpose: 'gas-only', paysOut: true },
  stake: { purpose: 'order' },
  unstake: { purpose: 'gas-only', paysOut: true },

  'dns-change': { purpose: 'gas-only', addressedTo: 'nft' },
  'dns-renew': { purpose: 'gas-only', addressedTo: 'nft' },
  'dns-release': { purpose: 'paid-work', addressedTo: 'nft' },

  'change-content': { purpose: 'gas-only' },
  'change-control': { purpose: 'gas-only' },
  wrapped: { purpose: 'paid-work' },
  'multisig-approve': { purpose: 'gas-only' },

  'call:supply': PAID,
  'call:supply-and-withdraw': { ...PAID, paysOut: true },
  'call:repay': PAID,
  'call:liquidate': PAID,
  'call:redeem': PAID,
  'call:deposit': PAID,
  'call:stake': PAID,
  'call:open-position': PAID,
  'call:add-margin': PAID,
  'call:place-order': PAID,
  'call:fill-order': PAID,
  'call:route-swap': PAID,
  'call:bridge': PAID,
  'call:finish-bridging': PAID,
  'call:buy': PAID,
  'call:subscribe': PAID,
  'call:launch-token': PAID,
  'call:create-pool': PAID,
  'call:set-up': PAID,
  'call:fund-rewards': PAID,
  'call:validate': PAID,
  'call:relay': PAID,

  'call:withdraw': PAYOUT,
  'call:withdraw-or-borrow': PAYOUT,
  'call:borrow': PAYOUT,
  'call:claim-rewards': PAYOUT,
  'call:claim-airdrop': PAYOUT,
  'call:collect': PAYOUT,
  'call:cancel': PAYOUT,
  'call:close': PAYOUT,
  'call:change-position': PAYOUT,
  'call:unlock': FREE,
  'call:vote': FREE,
  'call:settings': FREE,
  'call:upgrade': FREE,
  'call:upkeep': FREE,
  'call:query': FREE,

  // These honestly go to ordinary wallets too.
  'call:pay-invoice': OTHER,
  'call:pay-fee': OTHER,
  'call:fund': OTHER,
  // Only contracts send these to each other.
  'call:internal': OTHER,
};

export function traitsOf(payload: Payload): Traits {
  return TRAITS[payload.kind === 'call' && payload.operation ? (`call:${payload.operation}` as const) : payload.kind];
}
