import type { Asset } from '../../preview';
import { coinsIn } from '../../preview';
import type { RawAddress } from '../../ton';
import type { Ownership } from '../facts/evidence';
import { assetKey } from '../facts/outflows';
import { isStranger, type TransferFacts } from '../facts/transfer';
import { GAS_SIZED } from '../policy';
import { amountOf, COIN_ASSET, least } from './amounts';
import { lostRoyalty } from './control';
import type { Given, LostControl, MessageLine } from './types';

// What get-methods report before and after the device's run, whatever the messages or the trace look like.

function give(line: MessageLine, loss: Pick<Given, 'asset' | 'amount' | 'holder' | 'to'>): void {
  if (loss.amount > 0n) line.gives.push({ ...loss, message: line.message, as: 'unannounced' });
}

function givenBy(lines: MessageLine[], holder: RawAddress, asset: Asset): bigint {
  return amountOf(
    asset,
    lines.flatMap(({ gives }) => gives.filter((given) => given.holder === holder)),
  );
}

/** A balance that ends lower than the trace says first takes from what was to arrive, and then counts as given. */
function settleJetton(lines: MessageLine[], line: MessageLine, holder: RawAddress, asset: Asset, drop: bigint): void {
  const gets = lines.flatMap((each) => each.expected).filter((got) => assetKey(got.asset) === assetKey(asset));
  let missing = drop - givenBy(lines, holder, asset) + amountOf(asset, gets);
  for (const got of missing > 0n ? gets : []) {
    const taken = least([missing, got.amount]);
    got.amount -= taken;
    missing -= taken;
  }
  give(line, { asset, amount: missing, holder });
}

function controlLost(facts: TransferFacts, line: MessageLine, contract: RawAddress, change: Ownership): LostControl[] {
  const owner = change.after?.owner;
  if (!owner) return [{ contract, how: 'renounced' }];
  if (owner !== change.before.owner && isStranger(facts, line.message, owner))
    return [{ contract, how: 'given', to: owner }];
  return change.after?.codeReplaced ? [{ contract, how: 'code-replaced' }] : [];
}

/** Adds to the lines what only ownership shows leaving, and returns the contracts that stop being the user's. */
export function settleOwnership(facts: TransferFacts, lines: MessageLine[]): LostControl[] {
  const { evidence, allMessages, ownNames } = facts;
  const callers = new Map(allMessages.toReversed().map((message) => [message.to, message]));
  const control = Object.entries(evidence.ownership).flatMap(([address, change]) => {
    const { before, after } = change;
    const caller = callers.get(address);
    const line = lines[caller?.index ?? 0];
    const holder = before.owner;
    if (!after || !line || !holder || (!ownNames.has(holder) && holder !== caller?.from)) return [];
    const isKept = after.owner === holder;
    if (before.kind === 'jetton') {
      const drop = (before.balance ?? 0n) - (isKept ? (after.balance ?? 0n) : 0n);
      settleJetton(lines, line, holder, { kind: 'jetton', wallet: address }, drop);
      return [];
    }
    if (before.kind === 'nft' && !isKept) {
      const asset: Asset = { kind: 'nft', address };
      give(line, { asset, amount: 1n - givenBy(lines, holder, asset), holder, to: after.owner });
      return [];
    }
    const paidOut =
      (evidence.accounts[address]?.balance ?? 0n) - after.coins - coinsIn(facts.received[line.message.index]);
    const unexplained = paidOut - givenBy(lines, address, COIN_ASSET);
    if (unexplained > GAS_SIZED) give(line, { asset: COIN_ASSET, amount: unexplained, holder: address });
    const royalty = lostRoyalty(facts, line.message, address, after.royalty).map((lost) => ({
      ...lost,
      contract: address,
    }));
    return [...controlLost(facts, line, address, change), ...royalty];
  });
  for (const line of lines) line.expected = line.expected.filter(({ amount }) => amount > 0n);
  return control;
}
