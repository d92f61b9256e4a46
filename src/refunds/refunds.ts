import type { Trace } from '../chain';
import { msg, type Text } from '../i18n';
import { decodeCommon, hasUnreadPart, type Payload, type PayloadOf } from '../payloads';
import { amountIn, coinsIn, creditsJettons, linksOf, type Move, messageHopsOf, receivedAt, sentAt } from '../preview';
import { type Refusal, venuesOn } from '../swap';
import { type Boc, type RawAddress, sum, toCell } from '../ton';
import type { Account, Refund, TransferIntent } from '../wallet';

type Sender = Pick<Account, 'address' | 'network'>;
type Returned = Pick<Refund, 'asset' | 'amount'>;
type Order = PayloadOf<'swap' | 'stake' | 'liquidity-deposit'>;

const receivedUnder = (hop: Trace, owner: RawAddress): Move[] =>
  linksOf(hop).flatMap((link) => receivedAt(link, owner));

function tokensIn(moves: Move[]): Returned[] {
  return moves.flatMap(({ asset, amount }) =>
    asset.kind === 'jetton' || asset.kind === 'nft' ? { asset, amount } : [],
  );
}

function holderOf({ asset }: Returned): RawAddress | undefined {
  return asset.kind === 'jetton' ? asset.wallet : asset.kind === 'nft' ? asset.address : undefined;
}

function refusalIn(sent: Trace, { pools }: PayloadOf<'swap'>, { network }: Sender): Refusal | undefined {
  const venues = venuesOn(network);
  return linksOf(sent).flatMap(({ hop }) => venues.flatMap(({ trades }) => trades.refusalAt(hop, pools) ?? []))[0];
}

/** A route that stops on the way pays back what its last pool was given, which is not what the user paid. */
function paidBackBy({ hop, amount }: Refusal, owner: RawAddress): Returned | undefined {
  const moves = receivedUnder(hop, owner);
  const [token] = tokensIn(moves);
  const coins = coinsIn(moves);
  if (token || linksOf(hop).some(creditsJettons) || coins === 0n || coins < (amount ?? 0n)) return token;
  return { asset: { kind: 'coin' }, amount: amount ?? coins };
}

/** All of the token is back where it came from, and no other has come. */
function tokenBack(sent: Trace, given: Returned, owner: RawAddress): Returned | undefined {
  const received = tokensIn(receivedUnder(sent, owner));
  if (received.some((token) => holderOf(token) !== holderOf(given))) return undefined;
  if (given.asset.kind === 'nft') return received[0];
  const credits = linksOf(sent).filter((link) => link.hop.account === holderOf(given) && creditsJettons(link));
  return sum(credits.map(({ hop }) => amountIn(hop) ?? 0n)) === given.amount ? given : undefined;
}

/** An order's coins travel with their gas, so they are back if no token moved and the contracts kept only a crumb. */
function coinsBack(sent: Trace, ordered: bigint | undefined, owner: RawAddress): Returned | undefined {
  const links = linksOf(sent);
  const moves = receivedUnder(sent, owner);
  if (links.some(creditsJettons) || tokensIn(moves).length > 0) return undefined;
  const back = coinsIn(moves);
  if (ordered !== undefined) {
    const kept = sent.message.value - back - sum(links.map(({ hop }) => hop.fee));
    return back >= ordered && kept * 2n < ordered ? { asset: { kind: 'coin' }, amount: ordered } : undefined;
  }
  return back * 20n >= sent.message.value * 19n ? { asset: { kind: 'coin' }, amount: back } : undefined;
}

function orderIn(payload: Payload): Order | undefined {
  const told = payload.kind === 'jetton-transfer' || payload.kind === 'proxy-transfer' ? payload.forward : payload;
  return told.kind === 'swap' || told.kind === 'stake' || told.kind === 'liquidity-deposit' ? told : undefined;
}

function plainReason(payload: Payload, order: Order | undefined): Text {
  if (order) return msg(order.kind === 'swap' ? 'refund.swap' : 'refund.deposit');
  return msg(payload.kind === 'jetton-burn' ? 'refund.unstake' : 'refund.other');
}

export async function payloadIn(body: Boc): Promise<Payload> {
  const cell = toCell(body);
  const common = decodeCommon(cell);
  return hasUnreadPart(common) ? (await import('../payloads/long-tail')).decodePayload(cell) : common;
}

/** Why the message did not do what it asked, if it did not, and what came back to the account. */
export async function unmetOrder(
  sent: Trace,
  account: Sender,
): Promise<{ reason: Text; returned?: Returned } | undefined> {
  const { body } = sent.message;
  if (!body || sent.children.length === 0) return undefined;
  const owner = account.address;
  const payload = await payloadIn(body);
  const order = orderIn(payload);
  const refusal = order?.kind === 'swap' ? refusalIn(sent, order, account) : undefined;
  const [given] = tokensIn(sentAt({ hop: sent }, owner).filter(({ counterparty }) => counterparty !== owner));
  const carried = payload.kind === 'jetton-transfer' || payload.kind === 'proxy-transfer' ? payload.amount : undefined;
  const ordered = (order?.kind === 'stake' ? order.amount : order?.amountIn) ?? carried;
  const input = given ? tokenBack(sent, given, owner) : order && coinsBack(sent, ordered, owner);
  if (refusal) return { reason: refusal.reason, returned: input ?? paidBackBy(refusal, owner) };
  return input && { reason: plainReason(payload, order), returned: input };
}

/**
 * The messages that no contract failed on, and that still only brought back what they paid. `failure`: why a swap was
 * turned down whose refund did not come to this account.
 */
export async function refundsOf(trace: Trace, intent: TransferIntent): Promise<{ refunds: Refund[]; failure?: Text }> {
  const judged = [...messageHopsOf(trace, intent)].map(async ([sent, messageIndex]) => {
    const order = intent.messages[messageIndex] && (await unmetOrder(sent, intent.account));
    return order ? [{ ...order, messageIndex }] : [];
  });
  const unmet = (await Promise.all(judged)).flat();
  return {
    refunds: unmet.flatMap(({ returned, ...rest }) => (returned ? { ...returned, ...rest } : [])),
    failure: unmet.find(({ returned }) => !returned)?.reason,
  };
}
