import { beginCell, type Cell } from '@ton/core';
import type { AccountState } from '../chain';
import { TON_DNS } from '../registry';
import { type RawAddress, sha256, toAddress, toCell } from '../ton';
import { lookUp } from './dictionary';
import { callGetter, type GetMethods } from './get-method';

/** A `.ton` name, as its own contract has it. */
export interface TonName {
  address: RawAddress;
  /** With its `.ton`. */
  name: string;
  /** Absent during an auction. */
  owner?: RawAddress;
  /** Once it has ended, the next order makes its bidder the owner. */
  auction?: { bidder: RawAddress; endsAt: number };
  /** Unix seconds. After it, anyone may put the name up for auction. */
  lapsesAt: number;
  /** Absent when its owner has replaced them with something else. `hasZero`: one has the key that no category has. */
  records?: { wallet: { address: RawAddress } | 'none' | 'unreadable'; hasZero: boolean };
}

export const WALLET_RECORD = { key: BigInt(`0x${sha256('wallet').toString('hex')}`), tag: 0x9fd3 };

const LIFETIME = 366 * 86_400;
const ITEM_CODE = { hash: '8b5ffc9ebfd39064d8d5f56e4659c826bb7593923f5ca48728be4d60af6f51f9', depth: 11 };
/** How the hashed form of a StateInit starts, when it has only code and data. */
const STATE_INIT_HEAD = [0x02, 0x01, 0x34];
const ON_CHAIN = 0;

/** Where the collection keeps the name with this hash. No other code can run there, and only the collection can fill it. */
export function tonNameAddress(index: Buffer): RawAddress {
  const data = beginCell().storeBuffer(index).storeAddress(toAddress(TON_DNS)).endCell();
  const head = Buffer.from([...STATE_INIT_HEAD, 0, ITEM_CODE.depth, 0, data.depth()]);
  return `0:${sha256(Buffer.concat([head, Buffer.from(ITEM_CODE.hash, 'hex'), data.hash()])).toString('hex')}`;
}

function unlessMalformed<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch {
    // The cell library throws on any other layout, and an owner can store anything.
    return undefined;
  }
}

function walletIn(root: Cell): NonNullable<TonName['records']>['wallet'] {
  const leaf = lookUp(root, WALLET_RECORD.key, 256);
  if (!leaf) return 'none';
  const address = unlessMalformed(() => {
    const record = leaf.loadRef().beginParse();
    return record.loadUint(16) === WALLET_RECORD.tag ? record.loadAddress().toRawString() : undefined;
  });
  return address ? { address } : 'unreadable';
}

function recordsIn(content: Cell): TonName['records'] {
  const slice = content.beginParse();
  if (slice.loadUint(8) !== ON_CHAIN) return undefined;
  const root = slice.loadMaybeRef();
  return root ? { wallet: walletIn(root), hasZero: !!lookUp(root, 0n, 256) } : { wallet: 'none', hasZero: false };
}

function auctionIn(cell: Cell): TonName['auction'] {
  const slice = cell.beginParse();
  const [bidder] = [slice.loadAddress().toRawString(), slice.loadCoins()];
  return { bidder, endsAt: Number(slice.loadUintBig(64)) };
}

/** Of a mainnet account. Absent unless it is a name of the real collection. Needs no emulator. */
export function readTonName({ address, data }: Pick<AccountState, 'address' | 'data'>): TonName | undefined {
  return unlessMalformed(() => {
    if (!data) return undefined;
    const slice = toCell(data).beginParse().skip(256);
    const [, owner] = [slice.loadAddress(), slice.loadMaybeAddress()?.toRawString()];
    const [content, label, auction] = [slice.loadRef(), slice.loadRef(), slice.loadMaybeRef()];
    if (tonNameAddress(label.hash()) !== address) return undefined;
    return {
      address,
      name: `${label.beginParse().loadStringTail()}.ton`,
      owner,
      auction: auction ? auctionIn(auction) : undefined,
      lapsesAt: Number(slice.loadUintBig(64)) + LIFETIME,
      records: unlessMalformed(() => recordsIn(content)),
    };
  });
}

/** The name alone, by its get-method. Absent unless the item is that name's. */
export function domainOf(chain: GetMethods, item: RawAddress): Promise<string | undefined> {
  return callGetter(chain, item, 'get_domain', [], (stack) => {
    const label = stack.cell(0);
    return tonNameAddress(label.hash()) === item ? `${label.beginParse().loadStringTail()}.ton` : undefined;
  });
}
