import * as v from 'valibot';
import { wireAddress, wireAmount, wireHash, wireInteger, wireOptional } from '../../chain';
import { COIN_UNIT, type Token } from '../../portfolio';
import { decimals, label, price, symbol, token, unitOfPrice } from '../../portfolio/tonapi/assets';
import type { RawAddress } from '../../ton';
import type { AccountEvent, Counterparty, Move, MovedAsset, Operation } from '../event';
import { withTradeJoined } from './trades';

type Reading = Omit<Operation, 'failed'>;
/** `notice`: a token telling its new owner. It carries too little to run, so it always fails, and means nothing. */
type Reader = (details: unknown, me: RawAddress) => Reading | 'aside' | 'notice' | 'unreadable';

const COINS: MovedAsset = { kind: 'coin' };
const MAX_DESCRIPTION_LENGTH = 160;

const party = v.pipe(
  v.object({ address: wireAddress, name: wireOptional(label()), is_scam: v.boolean(), is_wallet: v.boolean() }),
  v.transform(
    ({ address, name, is_scam, is_wallet }): Counterparty => ({ address, name, scam: is_scam, isWallet: is_wallet }),
  ),
);

const ends = {
  sender: wireOptional(party),
  recipient: wireOptional(party),
  comment: wireOptional(v.string()),
  encrypted_comment: wireOptional(v.object({ cipher_text: v.string() })),
};
type Ends = v.InferOutput<v.ObjectSchema<typeof ends, undefined>>;

const jetton = (token: Token): MovedAsset => ({ kind: 'jetton', token });
const into = (asset: MovedAsset, amount: bigint): Move => ({ direction: 'in', asset, amount });
const outOf = (asset: MovedAsset, amount: bigint): Move => ({ direction: 'out', asset, amount });

function priced(amount: v.InferOutput<typeof price>): MovedAsset {
  const unit = unitOfPrice(amount);
  return unit === COIN_UNIT ? COINS : { kind: 'other', unit };
}

function transfer(
  { sender, recipient, comment, encrypted_comment }: Ends,
  me: RawAddress,
  asset: MovedAsset,
  sent: bigint,
  received = sent,
): Reading | undefined {
  const encryptedComment = sender &&
    encrypted_comment && { sender: sender.address, hex: encrypted_comment.cipher_text };
  const arrival = recipient?.address === me ? [into(asset, received)] : [];
  if (sender?.address === me)
    return {
      kind: 'sent',
      moves: [outOf(asset, sent), ...arrival],
      counterparty: recipient,
      comment,
      encryptedComment,
    };
  return arrival.length > 0
    ? { kind: 'received', moves: arrival, counterparty: sender, comment, encryptedComment }
    : undefined;
}

function reader<Entries extends v.ObjectEntries>(
  entries: Entries,
  /** Gives undefined for an action between two other accounts. */
  read: (action: v.InferOutput<v.ObjectSchema<Entries, undefined>>, me: RawAddress) => Reading | 'notice' | undefined,
): Reader {
  const schema = v.object(entries);
  return (details, me) => {
    const parsed = v.safeParse(schema, details);
    return parsed.success ? (read(parsed.output, me) ?? 'aside') : 'unreadable';
  };
}

const maybeAmount = wireOptional(wireAmount);

const READERS: Record<string, Reader> = {
  TonTransfer: reader({ ...ends, amount: wireAmount }, (action, me) => transfer(action, me, COINS, action.amount)),
  ExtraCurrencyTransfer: reader(
    { ...ends, amount: wireAmount, currency: v.object({ symbol, decimals }) },
    (action, me) => transfer(action, me, { kind: 'other', unit: action.currency }, action.amount),
  ),
  JettonTransfer: reader({ ...ends, amount: wireAmount, jetton: token }, (action, me) =>
    transfer(action, me, jetton(action.jetton), action.amount),
  ),
  FlawedJettonTransfer: reader(
    { ...ends, sent_amount: wireAmount, received_amount: wireAmount, jetton: token },
    (action, me) => transfer(action, me, jetton(action.jetton), action.sent_amount, action.received_amount),
  ),
  NftItemTransfer: reader({ ...ends, nft: wireAddress }, (action, me) =>
    transfer(action, me, { kind: 'nft', address: action.nft }, 1n),
  ),
  JettonBurn: reader({ sender: party, amount: wireAmount, jetton: token }, (action, me) =>
    action.sender.address === me ? { kind: 'burn', moves: [outOf(jetton(action.jetton), action.amount)] } : undefined,
  ),
  JettonMint: reader({ recipient: party, amount: wireAmount, jetton: token }, (action, me) =>
    action.recipient.address === me ? { kind: 'mint', moves: [into(jetton(action.jetton), action.amount)] } : undefined,
  ),
  JettonSwap: reader(
    {
      user_wallet: party,
      router: party,
      amount_in: maybeAmount,
      amount_out: maybeAmount,
      gram_in: maybeAmount,
      gram_out: maybeAmount,
      ton_in: maybeAmount,
      ton_out: maybeAmount,
      jetton_master_in: wireOptional(token),
      jetton_master_out: wireOptional(token),
    },
    (swap, me) => {
      if (swap.user_wallet.address !== me) return undefined;
      const given = swap.jetton_master_in
        ? outOf(jetton(swap.jetton_master_in), swap.amount_in ?? 0n)
        : outOf(COINS, swap.gram_in ?? swap.ton_in ?? 0n);
      const got = swap.jetton_master_out
        ? into(jetton(swap.jetton_master_out), swap.amount_out ?? 0n)
        : into(COINS, swap.gram_out ?? swap.ton_out ?? 0n);
      return { kind: 'swap', moves: [given, got], counterparty: swap.router };
    },
  ),
  NftPurchase: reader(
    { seller: party, buyer: party, amount: price, nft: v.object({ address: wireAddress }) },
    ({ seller, buyer, amount, nft }, me) => {
      const item: MovedAsset = { kind: 'nft', address: nft.address };
      if (buyer.address === me)
        return { kind: 'purchase', moves: [outOf(priced(amount), amount.value), into(item, 1n)], counterparty: seller };
      if (seller.address === me)
        return { kind: 'sale', moves: [outOf(item, 1n), into(priced(amount), amount.value)], counterparty: buyer };
      return undefined;
    },
  ),
  AuctionBid: reader({ bidder: party, auction: party, amount: price }, ({ bidder, auction, amount }, me) =>
    bidder.address === me
      ? { kind: 'bid', moves: [outOf(priced(amount), amount.value)], counterparty: auction }
      : undefined,
  ),
  DepositStake: reader(
    { staker: party, pool: party, amount: wireAmount, stake_meta: wireOptional(price) },
    ({ staker, pool, amount, stake_meta }, me) => {
      const stake = stake_meta ? outOf(priced(stake_meta), stake_meta.value) : outOf(COINS, amount);
      return staker.address === me ? { kind: 'stake', moves: [stake], counterparty: pool } : undefined;
    },
  ),
  WithdrawStake: reader({ staker: party, pool: party, amount: wireAmount }, ({ staker, pool, amount }, me) =>
    staker.address === me ? { kind: 'unstake', moves: [into(COINS, amount)], counterparty: pool } : undefined,
  ),
  SmartContractExec: reader(
    { executor: party, contract: party, gram_attached: maybeAmount, ton_attached: maybeAmount },
    (call, me) => {
      const attached = call.gram_attached ?? call.ton_attached ?? 0n;
      if (attached <= 1n && call.executor.address !== me) return 'notice';
      const moved = transfer({ sender: call.executor, recipient: call.contract }, me, COINS, attached);
      return moved?.kind === 'sent' ? { ...moved, kind: 'call' } : moved;
    },
  ),
  ContractDeploy: reader({ address: wireAddress }, ({ address }, me) => ({
    kind: 'deploy',
    moves: [],
    counterparty: address === me ? undefined : { address, isWallet: false, scam: false },
  })),
};

const action = v.looseObject({
  type: v.string(),
  status: v.string(),
  simple_preview: v.object({ description: label(MAX_DESCRIPTION_LENGTH) }),
});

function operationsOf(actions: v.InferOutput<typeof action>[], me: RawAddress): Operation[] {
  return actions.map((given) => {
    const read = Object.hasOwn(READERS, given.type) ? READERS[given.type] : undefined;
    const reading = read?.(given[given.type], me) ?? 'unreadable';
    const failed = given.status !== 'ok' && reading !== 'notice';
    if (typeof reading === 'object') return { ...reading, failed };
    const { description } = given.simple_preview;
    return { kind: 'other', moves: [], description, aside: reading !== 'unreadable' || undefined, failed };
  });
}

export function eventsReply(me: RawAddress): v.GenericSchema<unknown, { events: AccountEvent[]; next_from: bigint }> {
  const event = v.pipe(
    v.object({
      event_id: wireHash,
      ext_msg_hash: wireOptional(wireHash),
      timestamp: v.pipe(v.number(), v.minValue(0), v.maxValue(2 ** 32)),
      actions: v.array(action),
      is_scam: v.boolean(),
      in_progress: v.boolean(),
      extra: wireInteger,
    }),
    v.transform(
      (given): AccountEvent =>
        withTradeJoined(
          {
            id: given.event_id,
            messageHash: given.ext_msg_hash,
            time: given.timestamp,
            inProgress: given.in_progress,
            scam: given.is_scam,
            extra: given.extra,
            operations: operationsOf(given.actions, me),
          },
          given.actions,
        ),
    ),
  );
  return v.object({ events: v.array(event), next_from: wireInteger });
}
