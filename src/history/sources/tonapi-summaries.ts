import * as v from 'valibot';
import { type Ask, wireAddress, wireAmount, wireBoc, wireHash, wireInteger, wireOptional, wireTime } from '../../chain';
import { COIN_UNIT, type Token } from '../../portfolio';
import { decimals, label, lenient, price, symbol, token, unitOfPrice } from '../../portfolio/tonapi/assets';
import type { RawAddress } from '../../ton';
import type { Counterparty, MovedAsset, Operation, OperationKind } from '../event';
import { COINS, into, outOf } from '../moves';
import { type List, listOf } from './paging';
import type { PageRequest, Summary } from './record';

type Reading = Omit<Operation, 'failed'>;
/** `notice`: a token telling its new owner. It carries too little to run, so it always fails, and means nothing. */
type Reader = (details: unknown, me: RawAddress) => Reading | 'aside' | 'notice' | 'unreadable';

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

function priced(amount: v.InferOutput<typeof price>): MovedAsset {
  const unit = unitOfPrice(amount);
  if (amount.jetton)
    return jetton({ ...unit, master: amount.jetton, name: unit.symbol, trust: amount.verification, unrated: true });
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

const paying = (kind: OperationKind, moved?: Reading): Reading | undefined =>
  moved?.kind === 'sent' ? { ...moved, kind } : moved;

function stake(kind: OperationKind): Reader {
  const entries = { staker: party, pool: wireOptional(party), amount: maybeAmount, stake_meta: wireOptional(price) };
  return reader(entries, ({ staker, pool, amount, stake_meta: meta }, me) => {
    const move = kind === 'unstake' ? into : outOf;
    const moves = meta ? [move(priced(meta), meta.value)] : amount ? [move(COINS, amount)] : [];
    return staker.address === me ? { kind, moves, counterparty: pool } : undefined;
  });
}

const READERS: Record<string, Reader> = {
  TonTransfer: reader({ ...ends, amount: wireAmount }, (action, me) => transfer(action, me, COINS, action.amount)),
  ExtraCurrencyTransfer: reader(
    { ...ends, amount: wireAmount, currency: v.object({ id: v.number(), symbol, decimals }) },
    (action, me) =>
      transfer(action, me, { kind: 'other', unit: action.currency, id: String(action.currency.id) }, action.amount),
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
  DepositStake: stake('stake'),
  DepositTokenStake: stake('stake'),
  ElectionsDepositStake: stake('stake'),
  WithdrawStakeRequest: stake('unstake-request'),
  WithdrawTokenStakeRequest: stake('unstake-request'),
  WithdrawStake: stake('unstake'),
  ElectionsRecoverStake: stake('unstake'),
  LiquidityDeposit: reader({ from: party, tokens: v.array(v.object({ price })) }, ({ from, tokens }, me) =>
    from.address === me
      ? { kind: 'liquidity-deposit', moves: tokens.map(({ price }) => outOf(priced(price), price.value)) }
      : undefined,
  ),
  Purchase: reader({ source: party, destination: party, amount: price }, ({ source, destination, amount }, me) =>
    paying('purchase', transfer({ sender: source, recipient: destination }, me, priced(amount), amount.value)),
  ),
  Subscribe: reader({ subscriber: party, beneficiary: party, price }, ({ subscriber, beneficiary, price }, me) =>
    paying('subscription', transfer({ sender: subscriber, recipient: beneficiary }, me, priced(price), price.value)),
  ),
  GasRelay: () => 'aside',
  SmartContractExec: reader(
    { executor: party, contract: party, gram_attached: maybeAmount, ton_attached: maybeAmount },
    (call, me) => {
      const attached = call.gram_attached ?? call.ton_attached ?? 0n;
      if (attached <= 1n && call.executor.address !== me) return 'notice';
      return paying('call', transfer({ sender: call.executor, recipient: call.contract }, me, COINS, attached));
    },
  ),
  ContractDeploy: () => 'aside',
};

const action = v.looseObject({
  type: v.string(),
  status: v.string(),
  simple_preview: v.object({ description: label(MAX_DESCRIPTION_LENGTH) }),
  base_transactions: v.nullish(v.array(wireHash), []),
});
type Action = v.InferOutput<typeof action>;

// tonapi gives a payload that it knows in words, and then there is no body to read.
const call = v.object({
  contract: party,
  gram_attached: maybeAmount,
  ton_attached: maybeAmount,
  payload: lenient(wireBoc),
});
const spending = v.object({ sender: party, senders_wallet: wireAddress, jetton: token });

function readingsOf(
  actions: Action[],
  me: RawAddress,
): Pick<Summary, 'claims' | 'failedElsewhere' | 'calls' | 'wallets'> {
  const found: ReturnType<typeof readingsOf> = { claims: [], failedElsewhere: false, calls: [], wallets: [] };
  for (const given of actions) {
    const details = given[given.type];
    const reading =
      (Object.hasOwn(READERS, given.type) ? READERS[given.type]?.(details, me) : undefined) ?? 'unreadable';
    const failed = given.status !== 'ok';
    if (typeof reading === 'object') found.claims.push({ ...reading, failed });
    if (reading === 'unreadable')
      found.claims.push({ kind: 'other', moves: [], description: given.simple_preview.description, failed });
    found.failedElsewhere ||= reading === 'aside' && failed;
    const [called, spent] = [v.safeParse(call, details), v.safeParse(spending, details)];
    if (called.success) {
      const { contract, gram_attached, ton_attached, payload } = called.output;
      found.calls.push({ to: contract.address, value: gram_attached ?? ton_attached ?? 0n, body: payload });
    }
    if (spent.success && spent.output.sender.address === me)
      found.wallets.push([spent.output.senders_wallet, spent.output.jetton]);
  }
  return found;
}

const event = v.object({
  event_id: wireHash,
  ext_msg_hash: wireOptional(wireHash),
  timestamp: wireTime,
  lt: wireInteger,
  actions: v.array(action),
  is_scam: v.boolean(),
  in_progress: v.boolean(),
});
const eventsReply = v.object({ events: v.array(event), next_from: wireInteger });

export function summariesOf(ask: Ask, { account, before, size }: PageRequest): List<Summary> {
  return listOf(async (soFar) => {
    const query = { limit: size, before_lt: soFar?.floor ?? before };
    const { events, next_from } = await ask({ path: `/v2/accounts/${account}/events`, query }, eventsReply);
    const summaries = events.map(
      (given): Summary => ({
        id: given.event_id,
        messageHash: given.ext_msg_hash,
        lt: given.lt,
        time: given.timestamp,
        inProgress: given.in_progress,
        scam: given.is_scam,
        hashes: given.actions.flatMap(({ base_transactions }) => base_transactions),
        ...readingsOf(given.actions, account),
      }),
    );
    return { items: [...(soFar?.items ?? []), ...summaries], floor: next_from > 0n ? next_from : 0n };
  });
}
