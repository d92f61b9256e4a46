import { decodeCommon } from '../payloads';
import type { JettonHolding } from '../portfolio';
import { parseAddress, type RawAddress, toCell } from '../ton';
import type { Refund, TransferIntent } from '../wallet';
import type { Counterparty, Move, MovedAsset, Operation } from './event';
import { assetKey, into } from './moves';
import { askedIn, REFUND_KINDS } from './naming/asked';
import { noteOf } from './naming/notes';

const tokenAt = (wallet: RawAddress, holdings: JettonHolding[]): JettonHolding['token'] | undefined =>
  holdings.find((holding) => holding.wallet === wallet)?.token;

/** What a signed transfer asks for, to show until the chain tells what it did. One operation for each message. */
export function intentOperations(
  { account, messages, removeSpender }: TransferIntent,
  holdings: JettonHolding[],
): Operation[] {
  if (removeSpender) {
    const counterparty = { address: removeSpender, isWallet: false, scam: false };
    return [{ kind: 'remove-spender', moves: [], counterparty, failed: false }];
  }
  const orders = messages.map(({ to, amount, body, stateInit }) => ({
    to,
    value: amount,
    stateInit,
    payload: body ? decodeCommon(toCell(body)) : undefined,
    token: tokenAt(to, holdings),
  }));
  return askedIn(orders, account).map((asked, at) => {
    const { kind, move, party, venue } = asked;
    const message = messages[at];
    const given = party === message?.to ? message?.givenAddress : message?.givenRecipient;
    const isWallet = !venue && !(given && parseAddress(given).flags?.bounceable);
    const counterparty: Counterparty | undefined = party
      ? { address: party, name: venue ?? message?.recipientName, isWallet, scam: false }
      : undefined;
    return { kind, moves: [move], counterparty, ...noteOf(asked), failed: false };
  });
}

/** An intent's operations, with what the chain shows to have come back. */
export function withRefunds(operations: Operation[], refunds: Refund[], holdings: JettonHolding[]): Operation[] {
  function assetOf({ asset }: Refund): MovedAsset {
    if (asset.kind !== 'jetton') return asset;
    const token = tokenAt(asset.wallet, holdings);
    return token ? { kind: 'jetton', token } : { kind: 'unknown-jetton' };
  }
  return operations.map((operation, index) => {
    const refund = refunds.find(({ messageIndex }) => messageIndex === index);
    if (!refund) return operation;
    const back = into(assetOf(refund), refund.amount);
    const kind = refundKind(operation, back);
    return { ...operation, kind, moves: [...operation.moves, back], reason: refund.reason };
  });
}

function refundKind({ kind, moves: [paid] }: Operation, back: Move): Operation['kind'] {
  const isOther = kind === 'swap' && paid && assetKey(paid.asset) !== assetKey(back.asset);
  return isOther ? 'swap-partial' : (REFUND_KINDS[kind] ?? 'refund');
}
