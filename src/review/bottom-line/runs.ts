import type { Trace } from '../../chain';
import { linksOf, type Movement, messageHopsOf } from '../../preview';
import type { RawAddress } from '../../ton';
import { previewRuns, type Run } from '../facts/evidence';
import { contractAt, isDisproved, sum, type TransferFacts } from '../facts/transfer';
import { isListed, vouchingCollection, vouchingMaster } from '../facts/verification';

/** What one run shows of one message. */
export interface MessageRun {
  sent: Movement[];
  received: Movement[];
  /** Of the transactions that the message causes, which its own value pays for. */
  fee: bigint;
  /** The largest value that an unidentified contract holds on the way back to the account. */
  exposure: bigint;
  /** The run reached its end. */
  whole: boolean;
  isRerun: boolean;
}

export function runsOf({ evidence }: TransferFacts): Run[] {
  return [...previewRuns(evidence), ...(evidence.reruns ?? [])];
}

/** Identified contracts, and any that run the same code as a listed token. */
function knownCodeIn(facts: TransferFacts): (address: RawAddress) => boolean {
  const { accounts, jettonWallets, nfts } = facts.evidence;
  const listed = [
    ...Object.keys(jettonWallets).filter((wallet) => isListed(facts, vouchingMaster(facts, wallet))),
    ...Object.keys(nfts).filter((item) => isListed(facts, vouchingCollection(facts, item))),
  ];
  const codes = new Set(listed.flatMap((address) => accounts[address]?.codeHash ?? []));
  return (address) =>
    address === facts.wallet ||
    codes.has(accounts[address]?.codeHash ?? '') ||
    contractAt(facts, address) !== undefined ||
    isListed(facts, address);
}

function exposureOf(root: Trace, wallet: RawAddress, isKnown: (address: RawAddress) => boolean): bigint {
  const links = linksOf(root);
  const known = new Set<Trace>();
  for (const { hop, parent } of links) {
    const isMadeByKnown = hop.statusBefore !== 'active' && hop.statusAfter === 'active' && parent && known.has(parent);
    if (isMadeByKnown || isKnown(hop.account)) known.add(hop);
  }
  const leadsBack = new Set<Trace>();
  let most = 0n;
  for (const { hop, parent } of links.toReversed()) {
    if (hop.account !== wallet && !leadsBack.has(hop)) continue;
    if (parent) leadsBack.add(parent);
    if (!known.has(hop) && hop.message.value > most) most = hop.message.value;
  }
  return most;
}

/** For each message, what each run shows of it. */
export function runsByMessage(facts: TransferFacts): MessageRun[][] {
  const { evidence, intent, messages, wallet } = facts;
  const isKnown = knownCodeIn(facts);
  const byRun = runsOf(facts).map((run) => {
    const isRerun = evidence.reruns?.includes(run) === true;
    // A rerun that stops where the first run did not has taken another path, and what it lacks may never come.
    const whole = !run.partial || isRerun;
    const parts = messages.map((): MessageRun => ({ sent: [], received: [], fee: 0n, exposure: 0n, whole, isRerun }));
    for (const movement of run.effects.sent) parts[movement.messageIndex]?.sent.push(movement);
    for (const movement of run.effects.received) {
      if (!isDisproved(movement, evidence, wallet)) parts[movement.messageIndex]?.received.push(movement);
    }
    for (const [root, index] of messageHopsOf(run.trace, intent)) {
      const part = parts[index];
      if (!part) continue;
      part.fee = sum(linksOf(root).map(({ hop }) => hop.fee));
      part.exposure = exposureOf(root, wallet, isKnown);
    }
    return parts;
  });
  return messages.map(({ index }) => byRun.flatMap((parts) => parts[index] ?? []));
}
