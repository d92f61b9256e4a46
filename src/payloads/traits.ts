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

const TRAITS: Record<Payload['kind'], Traits> = {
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
};

export function traitsOf(payload: Payload): Traits {
  return TRAITS[payload.kind];
}
