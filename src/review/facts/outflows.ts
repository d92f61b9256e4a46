import type { Asset, Movement } from '../../preview';
import type { RawAddress } from '../../ton';
import type { DecodedMessage } from './messages';
import { isCoinByProxy } from './trades';
import { isVacant, type TransferFacts } from './transfer';

export interface Outflow {
  asset: Asset;
  amount: bigint;
  /** Absent for a burn. */
  to?: RawAddress;
}

export function assetKey(asset: Asset): string {
  if (asset.kind === 'coin') return 'coin';
  return `${asset.kind}/${asset.kind === 'extra' ? asset.id : asset.kind === 'nft' ? asset.address : asset.wallet}`;
}

/** The jetton or NFT that a message's bytes say is leaving. */
export function claimedToken(facts: TransferFacts, message: DecodedMessage): Outflow | undefined {
  const { payload, to } = message;
  switch (payload.kind) {
    case 'jetton-transfer':
      if (isCoinByProxy(facts, message)) return undefined;
      return { asset: { kind: 'jetton', wallet: to }, amount: payload.amount, to: payload.recipient };
    case 'jetton-burn':
      return { asset: { kind: 'jetton', wallet: to }, amount: payload.amount };
    case 'nft-transfer':
      return { asset: { kind: 'nft', address: to }, amount: 1n, to: payload.recipient };
    case 'sbt-destroy':
      return { asset: { kind: 'nft', address: to }, amount: 1n };
    default:
      return undefined;
  }
}

/** The bytes speak of a token, but the destination is none: all that moves is the attached value. */
export function isDisguisedPayment(facts: TransferFacts, message: DecodedMessage): boolean {
  const token = claimedToken(facts, message);
  if (!token) return false;
  const claim = facts.evidence[token.asset.kind === 'nft' ? 'nfts' : 'jettonWallets'][message.to];
  return isVacant(facts, message.to) ? !message.bounce : claim?.verdict === 'failed' && !claim.data;
}

export function tokenOutflow(facts: TransferFacts, message: DecodedMessage): Outflow | undefined {
  return isDisguisedPayment(facts, message) ? undefined : claimedToken(facts, message);
}

export function extraOutflows({ outgoing, to }: DecodedMessage): Outflow[] {
  return Object.entries(outgoing?.extraCurrencies ?? {}).map(([id, amount]) => ({
    asset: { kind: 'extra', id },
    amount,
    to,
  }));
}

/** One entry for each asset, in the order they first appear. */
export function byAsset(movements: Pick<Movement, 'asset' | 'amount'>[]): Outflow[] {
  const totals = new Map<string, Outflow>();
  for (const { asset, amount } of movements) {
    const key = assetKey(asset);
    totals.set(key, { asset, amount: amount + (totals.get(key)?.amount ?? 0n) });
  }
  return [...totals.values()];
}

/** What the messages say is leaving: tokens first, the coin last. */
export function totalSent(facts: TransferFacts): Outflow[] {
  const tokens = facts.messages.flatMap((message) =>
    [tokenOutflow(facts, message) ?? [], extraOutflows(message)].flat(),
  );
  const coins = facts.messages.map(({ amount }): Outflow => ({ asset: { kind: 'coin' }, amount }));
  return byAsset([...tokens, ...coins]);
}
