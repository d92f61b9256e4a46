import {
  Address,
  type Builder,
  beginCell,
  Cell,
  comment,
  contractAddress,
  Dictionary,
  internal,
  type StateInit,
  storeMessageRelaxed,
  storeStateInit,
  toNano,
} from '@ton/core';
import { sha256_sync } from '@ton/crypto';
import { CODE } from '../../devnet';

/** A message as a dApp writes it. */
export interface Message {
  to: Address;
  value: bigint;
  body?: Cell;
  init?: StateInit;
  /** Extra currencies, by id. */
  extra?: Record<number, bigint>;
  /** Bounceable unless it says otherwise. */
  form?: { bounceable?: boolean; testOnly?: boolean };
}

export const DEDUST_VAULT = Address.parseRaw('0:dae153a74d894bbc32748198cd626e4f5df4a69ad2fa56ce80fc2644b5708d20');
export const STONFI_ROUTER = Address.parseRaw('0:779dcc815138d9500e449c5291e7f12738c23d575b5310000f6a253bd607384e');
export const TONSTAKERS = Address.parseRaw('0:a45b17f28409229b78360e3290420f13e4fe20f90d7e2bf8c4ac6703259e22fa');

export const addressNamed = (name: string) => new Address(0, sha256_sync(name));
export const op = (code: number) => beginCell().storeUint(code, 32).storeUint(0, 64);
export const stateInitCell = (init: StateInit) => beginCell().store(storeStateInit(init)).endCell();

export function pay(to: Address, amount: string, words?: string): Message {
  return { to, value: toNano(amount), body: words ? comment(words) : undefined, form: { bounceable: false } };
}

export function call(to: Address, body?: Builder | Cell, amount = '0.05'): Message {
  return { to, value: toNano(amount), body: body instanceof Cell ? body : body?.endCell() };
}

/** One more byte, which contracts never read and an exact decoder must. */
export function padded(message: Message): Message {
  return { ...message, body: message.body!.asBuilder().storeUint(0xff, 8).endCell() };
}

export interface TokenOptions {
  refundTo: Address | null;
  attach?: string;
  forwardAmount?: bigint;
  forward?: Cell;
}

function tokenTransfer(contract: Address, head: Builder, to: Address, options: TokenOptions): Message {
  const { refundTo, attach, forwardAmount = 1n, forward } = options;
  head.storeAddress(to).storeAddress(refundTo).storeBit(false).storeCoins(forwardAmount).storeMaybeRef(forward);
  return call(contract, head, attach);
}

export const sendJettons = (wallet: Address, amount: bigint, to: Address, options: TokenOptions) =>
  tokenTransfer(wallet, op(0x0f8a7ea5).storeCoins(amount), to, options);

export const sendNft = (nft: Address, to: Address, options: TokenOptions) =>
  tokenTransfer(nft, op(0x5fcc3d14), to, options);

/** Says that a custom payload follows, and has none. The reference item never looks for it. */
export function malformedNftTransfer(nft: Address, to: Address): Message {
  return call(nft, op(0x5fcc3d14).storeAddress(to).storeAddress(null).storeBit(true).storeCoins(0).storeBit(false));
}

/** TON Whales' request to withdraw a stake. */
export const withdrawal = (pool: Address, attach: string) =>
  call(pool, op(0xda803efd).storeCoins(1).storeCoins(0), attach);

export const burn = (wallet: Address, amount: bigint, refundTo: Address) =>
  call(wallet, op(0x595f07bc).storeCoins(amount).storeAddress(refundTo).storeBit(false));

export function mintJettons(master: Address, amount: bigint, to: Address): Message {
  const credit = op(0x178d4519).storeCoins(amount).storeAddress(null).storeAddress(to).storeCoins(0).storeBit(false);
  return call(master, op(21).storeAddress(to).storeCoins(toNano('0.05')).storeRef(credit), '0.1');
}

export const itemContent = (owner: Address, index: number) =>
  beginCell()
    .storeAddress(owner)
    .storeRef(beginCell().storeStringTail(`${index}.json`));

export const mintNft = (collection: Address, index: number, owner: Address) =>
  call(collection, op(1).storeUint(index, 64).storeCoins(toNano('0.05')).storeRef(itemContent(owner, index)), '0.1');

export function pointDomain(item: Address, wallet: Address): Message {
  const record = beginCell().storeUint(0x9fd3, 16).storeAddress(wallet).storeUint(0, 8);
  return call(item, op(0x4eb1f0f9).storeBuffer(sha256_sync('wallet')).storeRef(record));
}

function dedustOrder(head: Builder, minOut: bigint, recipient: Address | null, pool = addressNamed('pool')): Cell {
  const params = beginCell().storeUint(0, 32).storeAddress(recipient).storeAddress(null).storeUint(0, 2);
  head.storeAddress(pool).storeBit(false).storeCoins(minOut).storeBit(false);
  return head.storeRef(params).endCell();
}

export function dedustSwap(
  vault: Address,
  amount: string,
  minOut: bigint,
  recipient: Address | null = null,
  pool?: Address,
): Message {
  const body = dedustOrder(op(0xea06185d).storeCoins(toNano(amount)), minOut, recipient, pool);
  return { to: vault, value: toNano(amount) + toNano('0.2'), body };
}

export const dedustJettonOrder = (minOut: bigint, pool?: Address) =>
  dedustOrder(beginCell().storeUint(0xe3a0d482, 32), minOut, null, pool);

export function stonfiOrder(minOut: bigint, recipient: Address): Cell {
  const order = beginCell().storeUint(0x25938561, 32).storeAddress(addressNamed('router wallet')).storeCoins(minOut);
  return order.storeAddress(recipient).storeBit(false).endCell();
}

/** STON.fi's second router pays `recipient`, and passes `onward` to it as the next order. */
export function stonfiV2Order(minOut: bigint, owner: Address, recipient: Address, onward?: Cell): Cell {
  const step = beginCell().storeCoins(minOut).storeAddress(recipient).storeCoins(0).storeMaybeRef(onward);
  step.storeCoins(0).storeBit(false).storeUint(0, 16).storeAddress(null);
  const order = beginCell().storeUint(0x6664de2a, 32).storeAddress(addressNamed('router wallet'));
  return order.storeAddress(owner).storeAddress(owner).storeUint(2_000_000_000, 64).storeRef(step).endCell();
}

export function multisigOrder(multisig: Address, messages: Message[], mode = 3): Message {
  const actions = Dictionary.empty(Dictionary.Keys.Uint(8), Dictionary.Values.Cell());
  for (const [at, { to, value, body }] of messages.entries()) {
    const message = beginCell().store(storeMessageRelaxed(internal({ to, value, body, bounce: false })));
    actions.set(at, beginCell().storeUint(0xf1381e5b, 32).storeUint(mode, 8).storeRef(message).endCell());
  }
  const head = op(0xf718510f).storeUint(1, 256).storeBit(true).storeUint(0, 8).storeUint(2_000_000_000, 48);
  return call(multisig, head.storeRef(beginCell().storeDictDirect(actions)), '0.2');
}

export interface ListingOptions {
  price: bigint;
  fee?: bigint;
  /** Written into the sale beforehand; otherwise whoever sends the NFT is the seller. */
  seller?: Address;
}

/** Deploys a Getgems v3 sale and hands it the NFT. */
export function listNft(nft: Address, owner: Address, { price, fee = price / 20n, seller }: ListingOptions): Message[] {
  const market = addressNamed('market');
  const fees = beginCell().storeAddress(market).storeCoins(fee).storeAddress(addressNamed('artist'));
  const data = beginCell().storeBit(false).storeUint(0, 32).storeAddress(market).storeAddress(nft).storeAddress(seller);
  data
    .storeCoins(price)
    .storeRef(fees.storeCoins(price / 10n))
    .storeBit(false);
  const init = { code: CODE.sale, data: data.endCell() };
  const sale = contractAddress(0, init);
  return [
    { ...call(sale, op(1)), init },
    sendNft(nft, sale, { refundTo: owner, attach: '0.1', forwardAmount: toNano('0.02') }),
  ];
}

/** Another address whose friendly form has the same first four and last four characters, as a poisoner would mine. */
export function lookalikeOf(address: Address): Address {
  const shown = (candidate: Address) => candidate.toString({ bounceable: false });
  const hash = Buffer.from(address.hash);
  hash.fill(0x5a, 4, 28);
  for (let attempt = 0; attempt <= 0xffff; attempt++) {
    hash.writeUInt16BE(attempt, 16);
    const twin = new Address(0, Buffer.from(hash));
    if (shown(twin).slice(-4) === shown(address).slice(-4)) return twin;
  }
  throw new Error('Sixteen free bits reach every checksum');
}
