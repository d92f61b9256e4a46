import { COIN_UNIT, fiatValue, isHiddenNft, type JettonHolding, type Nft } from '../portfolio';
import { DUST } from '../review/policy';
import type { RawAddress } from '../ton';
import type { Move, Operation } from './event';
import type { ActivityItem } from './item';

export interface SpamContext {
  hidden: ReadonlySet<RawAddress>;
  nfts: ReadonlyMap<RawAddress, Nft>;
  /** The names of contacts and of the user's own accounts. */
  known?: ReadonlyMap<RawAddress | undefined, string>;
  /** By master, from `dustOf`. */
  dust?: ReadonlyMap<RawAddress, bigint>;
}

/** How much of each priced token is worth the coin's dust: enough to plant a look-alike address or an advertisement. */
export function dustOf(tokens: Pick<JettonHolding, 'token' | 'price'>[], coinPrice?: number): Map<RawAddress, bigint> {
  const worth = fiatValue(DUST, COIN_UNIT, coinPrice ?? 0);
  return new Map(
    tokens.flatMap(({ token, price }) => {
      const units = price ? (worth / fiatValue(10n ** BigInt(token.decimals), token, price)) * 10 ** token.decimals : 0;
      return Number.isFinite(units) ? [[token.master, BigInt(Math.floor(units))]] : [];
    }),
  );
}

function isWorthless({ asset, amount }: Move, { hidden, nfts, dust }: SpamContext, isFromKnown: boolean): boolean {
  if (asset.kind === 'coin') return amount <= DUST && !isFromKnown;
  if (asset.kind === 'jetton') {
    const { master, trust } = asset.token;
    return amount <= (isFromKnown ? 0n : (dust?.get(master) ?? 0n)) || trust === 'scam' || hidden.has(master);
  }
  if (asset.kind !== 'nft') return amount === 0n;
  const nft = nfts.get(asset.address);
  return nft ? nft.trust === 'scam' || isHiddenNft(nft, hidden) : hidden.has(asset.address);
}

function isUnasked(operation: Operation, context: SpamContext): boolean {
  const { kind, moves, counterparty } = operation;
  if (kind === 'received' || kind === 'mint') {
    // A counterfeit can name any sender, so knowing the sender excuses only a small amount.
    const isFromKnown = context.known?.has(counterparty?.address) ?? false;
    return (
      (counterparty?.scam === true && !isFromKnown) || moves.every((move) => isWorthless(move, context, isFromKnown))
    );
  }
  // A counterfeit token can report transfers that its supposed sender never made.
  return (
    kind === 'sent' &&
    moves.every(({ asset, amount }) => asset.kind === 'jetton' && (amount === 0n || asset.token.trust === 'scam'))
  );
}

function costsSomething({ moves }: Operation): boolean {
  return moves.some(
    ({ direction, asset }) => direction === 'out' && (asset.kind !== 'jetton' || asset.token.trust !== 'scam'),
  );
}

/** Never what the user signed here, nor anything in which something of value left: a theft must stay in sight. */
export function isSpam({ origin, scam, operations }: ActivityItem, context: SpamContext): boolean {
  if (origin !== 'indexed') return false;
  return operations.every((operation) => isUnasked(operation, context)) || (scam && !operations.some(costsSomething));
}
