import type { Booking } from '../../chain';
import { msg } from '../../i18n';
import { decodeCommon } from '../../payloads';
import { amountIn, OP, opOf } from '../../preview';
import { TSTON_MASTER } from '../../registry';
import { DUST, GAS_SIZED } from '../../review/policy';
import { type RawAddress, toCell, ZERO_ADDRESS } from '../../ton';
import type { Counterparty, Note, Operation, OperationKind } from '../event';
import { assetKey, COINS, into, voided } from '../moves';
import type { TokenTransfer } from '../sources/record';
import type { Tree } from '../sources/tree';
import { forwardedNote, hasNote, noteIn, noteOf } from './notes';
import { moveOf } from './outcome';
import { saysRedeemed } from './redemptions';

interface Context {
  tree: Tree;
  claims: Operation[];
  /** What toncenter calls the trace's actions. */
  kinds: OperationKind[];
  partyAt(address: RawAddress | undefined): Counterparty | undefined;
}

function announces(notice: Booking, { direction, asset, amount }: TokenTransfer, tree: Tree): boolean {
  const hop = tree.hopOf(notice);
  if (direction !== 'in') return false;
  if (asset.kind === 'nft') return opOf(hop) === OP.nftNotice && notice.message.from === asset.address;
  return opOf(hop) === OP.jettonNotice && amountIn(hop) === amount;
}

function ofTransfer(transfer: TokenTransfer, notice: Booking | undefined, { claims, partyAt }: Context): Operation {
  const { direction, party, asset, amount } = transfer;
  const claim = claims.find(({ moves }) =>
    moves.some((move) => move.amount === amount && assetKey(move.asset) === assetKey(asset)),
  );
  const notes: Note[] = [transfer, notice && party ? forwardedNote(notice, party) : {}, claim ?? {}];
  const hasParty = party !== undefined && party !== ZERO_ADDRESS;
  const value = notice?.message.value ?? 0n;
  return {
    kind: direction === 'in' ? (hasParty ? 'received' : 'mint') : hasParty ? 'sent' : 'burn',
    moves: [moveOf(transfer), ...(value > DUST ? [into(COINS, value)] : [])],
    counterparty: hasParty ? partyAt(party) : undefined,
    ...noteOf(notes.find(hasNote)),
    ...(asset.kind === 'jetton' &&
      asset.token.master === TSTON_MASTER &&
      notice &&
      saysRedeemed(notice) && { redeems: true }),
    failed: false,
  };
}

function ofArrival(arrival: Booking, { claims, kinds, partyAt }: Context): Operation[] {
  const { message, sent } = arrival;
  const { from, value, body } = message;
  // It told the wallet to act, as a relayer or a plugin does, and brought the gas.
  if (!from || (sent.some(({ bounced }) => !bounced) && value <= GAS_SIZED)) return [];
  const move = into(COINS, value);
  const failed = sent.some(({ bounced }) => bounced);
  const paidOut = claims
    .filter(({ moves }) => moves.some(({ direction }) => direction === 'in'))
    .map(({ kind }) => kind);
  const party = partyAt(from);
  const isRedemption = saysRedeemed(arrival) && !party?.scam;
  const said: OperationKind[] = isRedemption ? ['unstake'] : [...paidOut, ...kinds];
  const payout = said.find((kind) => value > DUST && (kind === 'sale' || kind === 'unstake'));
  return [
    {
      kind: payout ?? 'received',
      moves: [failed ? voided(move) : move],
      counterparty: party,
      ...noteIn(body ? decodeCommon(toCell(body)) : undefined, from),
      ...(isRedemption && { redeems: true }),
      failed,
      reason: failed ? msg('history.bouncedByAccount') : undefined,
    },
  ];
}

/** What came or went with no message of the account's own. A token and the notice that announces it are one. */
export function unaskedOperations(arrivals: Booking[], transfers: TokenTransfer[], context: Context): Operation[] {
  const rest = new Set(arrivals);
  const tokens = transfers.map((transfer) => {
    const notice = [...rest].find((arrival) => announces(arrival, transfer, context.tree));
    if (notice) rest.delete(notice);
    return ofTransfer(transfer, notice, context);
  });
  return [...tokens, ...[...rest].flatMap((arrival) => ofArrival(arrival, context))];
}
