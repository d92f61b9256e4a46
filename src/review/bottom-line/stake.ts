import { sum } from '../../ton';
import { assetKey } from '../facts/outflows';
import type { TransferFacts } from '../facts/transfer';
import { NFT_SHARE, type Size } from '../policy';
import { ratioOf } from './amounts';
import type { Given } from './types';
import { asCoinWorth, coinWorthOf, holdingOf, isKnownAsset, poolOfShares } from './worth';

export type Held = Pick<Given, 'holder' | 'asset' | 'amount'> & Partial<Pick<Given, 'as'>>;

/** So much of one holding. */
export interface StakePart extends Held, Size {
  /** The holder and the asset, as a key. */
  holding: string;
  /** From 0 to 1. Zero where the holding was not read. */
  share: number;
}

/** The one measure of how much something is to the user. */
export interface Stake extends Size {
  parts: StakePart[];
}

export const holdingKey = ({ holder, asset }: Held): string => `${holder}/${assetKey(asset)}`;

/** The worth of the account's coins and priced jettons. */
function wholeWorth(facts: TransferFacts): bigint | undefined {
  const { accounts, prices } = facts.evidence;
  const [coins, jettons] = [accounts[facts.wallet]?.balance, asCoinWorth(facts, prices?.holdingsWorth)];
  return coins === undefined || jettons === undefined ? undefined : coins + jettons;
}

function shareOf(facts: TransferFacts, held: Held, isPriced: boolean): number {
  if (held.asset.kind === 'nft') return NFT_SHARE;
  // How much the contract held for the account is not known. Without a price, nothing says that this is not all of it.
  if (held.as === 'paid-out') return isPriced ? 0 : 1;
  const holding = holdingOf(facts, held);
  return holding ? ratioOf(held.amount, holding) : 0;
}

function partOfStake(facts: TransferFacts, holding: string, held: Held): StakePart {
  const coins = coinWorthOf(facts, held);
  const share = shareOf(facts, held, coins !== undefined);
  const whole = held.holder === facts.wallet ? wholeWorth(facts) : undefined;
  // Anyone can hand the account a token, all of which is nothing.
  const counts = isKnownAsset(facts, held) || poolOfShares(facts, held) !== undefined;
  const weight = whole && coins !== undefined ? ratioOf(coins, whole) : counts ? share : 0;
  return { ...held, holding, share, coins: coins ?? 0n, unpriced: coins === undefined, weight };
}

/** By holder and asset, so that splitting a transfer or wrapping it changes nothing. */
export function stakeOf(facts: TransferFacts, entries: Held[]): Stake {
  const totals = new Map<string, Held>();
  for (const entry of entries) {
    const { holder, asset, amount, as } = entry;
    const key = holdingKey(entry);
    if (amount > 0n) totals.set(key, { holder, asset, as, amount: amount + (totals.get(key)?.amount ?? 0n) });
  }
  const parts = [...totals].map(([holding, held]) => partOfStake(facts, holding, held));
  return {
    parts,
    coins: sum(parts.map(({ coins }) => coins)),
    unpriced: parts.some(({ unpriced }) => unpriced),
    weight: parts.reduce((total, { weight }) => total + weight, 0),
  };
}

export function coinStake(facts: TransferFacts, amount: bigint): Stake {
  return stakeOf(facts, [{ holder: facts.wallet, asset: { kind: 'coin' }, amount }]);
}
