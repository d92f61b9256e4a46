import type { Nft } from '../portfolio';
import { isHiddenNft } from '../portfolio';
import type { RawAddress } from '../ton';
import type { ActivityItem } from './activity';
import type { Move, Operation } from './event';

export interface SpamContext {
  hidden: ReadonlySet<RawAddress>;
  nfts: ReadonlyMap<RawAddress, Nft>;
}

/** 0.001 of a coin: enough to plant a look-alike address or an advertisement in someone's history. */
const COIN_DUST = 1_000_000n;

function isWorthless({ asset, amount }: Move, { hidden, nfts }: SpamContext): boolean {
  if (asset.kind === 'coin') return amount <= COIN_DUST;
  if (asset.kind === 'jetton') return amount === 0n || asset.token.trust === 'scam' || hidden.has(asset.token.master);
  if (asset.kind !== 'nft') return amount === 0n;
  const nft = nfts.get(asset.address);
  return nft ? nft.trust === 'scam' || isHiddenNft(nft, hidden) : hidden.has(asset.address);
}

function isUnasked(operation: Operation, context: SpamContext): boolean {
  const { kind, moves, counterparty } = operation;
  if (kind === 'received' || kind === 'mint') {
    return counterparty?.scam === true || moves.every((move) => isWorthless(move, context));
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
