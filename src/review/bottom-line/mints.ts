import { type RawAddress, sum } from '../../ton';
import type { DecodedMessage } from '../facts/messages';
import { isStranger, isVacant, type TransferFacts } from '../facts/transfer';
import { vouchingCollection, vouchingMaster } from '../facts/verification';
import type { AssetAmount, Mint } from './types';

function mintsIn({ payload, to: issuer }: DecodedMessage): Mint[] {
  if (payload.kind === 'jetton-mint') return [{ issuer, of: 'jetton', amount: payload.amount, to: payload.recipient }];
  return payload.kind === 'nft-mint'
    ? payload.items.map(({ owner }) => ({ issuer, of: 'nft', amount: 1n, to: owner }))
    : [];
}

/** Until it is shown to be someone else's. */
function mayIssue(facts: TransferFacts, { to, from }: DecodedMessage): boolean {
  const { accounts, ownership } = facts.evidence;
  if (isVacant(facts, to) || (from === facts.wallet && accounts[to]?.namesAccount === false)) return false;
  return !ownership[to] || ownership[to].before.owner === from;
}

/** By the bytes, and by the supply before and after the device's run, whatever the bodies look like. */
export function mintsOf(facts: TransferFacts, expected: AssetAmount[]): Mint[] {
  const minting = facts.allMessages.filter((message) => mayIssue(facts, message));
  const stated = minting.flatMap(mintsIn);
  const forOthers = minting.flatMap((message) =>
    mintsIn(message).filter(({ to }) => !to || isStranger(facts, message, to)),
  );
  const arriving = (issuer: RawAddress): bigint =>
    sum(
      expected.map(({ asset, amount }) => {
        const from =
          asset.kind === 'jetton'
            ? vouchingMaster(facts, asset.wallet)
            : asset.kind === 'nft' && vouchingCollection(facts, asset.address);
        return from === issuer ? amount : 0n;
      }),
    );
  const unannounced = Object.entries(facts.evidence.ownership).flatMap(([issuer, { before, after }]): Mint[] => {
    if (!before.issued || !after?.issued || !facts.ownNames.has(before.owner ?? '')) return [];
    const named = stated.filter((mint) => mint.issuer === issuer);
    const forAccount = sum(named.map(({ to, amount }) => (to === facts.wallet ? amount : 0n)));
    const unnamedArrivals = arriving(issuer) > forAccount ? arriving(issuer) - forAccount : 0n;
    const amount = after.issued.supply - before.issued.supply - sum(named.map((mint) => mint.amount)) - unnamedArrivals;
    return amount > 0n ? [{ issuer, of: before.issued.of, amount }] : [];
  });
  return [...forOthers, ...unannounced].filter(({ amount }) => amount > 0n);
}
