import { Address, beginCell, type Cell, Dictionary, toNano } from '@ton/core';
import { sha256_sync } from '@ton/crypto';
import { type Devnet, json, offChainContent } from '../../devnet';

export const TON_DNS = Address.parseRaw('0:b774d95eb20543f186c06b371ab88ad704f7e256130caf96189368a7d0cb6ccf');
export const DAY = 86_400;

/** The code that names run, real or not. `place` gives a label's address, for which the collection then vouches. */
export interface NameCode {
  code: Cell;
  place(label: string): Promise<Address>;
}

export type InstallDns = (devnet: Devnet) => Promise<NameCode>;

export interface NameState {
  /** By default the account. */
  owner?: Address | null;
  /** Until it lapses. */
  daysLeft?: number;
  /** By category; `zero` stands for the key 0. A cell replaces the whole content. */
  records?: Record<string, Cell> | Cell;
  auction?: { bidder: Address; endsIn: number };
}

export const labelOf = (label: string): Cell => beginCell().storeStringTail(label).endCell();

export const walletRecord = (wallet: Address): Cell =>
  beginCell().storeUint(0x9fd3, 16).storeAddress(wallet).storeUint(0, 8).endCell();

export const SITE_RECORD = beginCell().storeUint(0xad01, 16).storeBuffer(Buffer.alloc(32, 7)).storeUint(0, 8).endCell();

export function collectionContent(devnet: Devnet): Cell {
  const url = 'https://dns.ton.org/collection.json';
  devnet.serve(url, json({ name: 'TON DNS Domains' }));
  return offChainContent(url);
}

export function contentOf(records: NameState['records'] = {}): Cell {
  if ('bits' in records) return records as Cell;
  const list = Dictionary.empty(Dictionary.Keys.Buffer(32), Dictionary.Values.Cell());
  for (const [category, value] of Object.entries(records))
    list.set(category === 'zero' ? Buffer.alloc(32) : sha256_sync(category), value);
  return beginCell().storeUint(0, 8).storeDict(list).endCell();
}

export function nameData(devnet: Devnet, label: string, state: NameState = {}): Cell {
  const { owner = devnet.wallet, daysLeft = 200, records, auction } = state;
  const { now } = devnet.blockchain;
  const bidding =
    auction &&
    beginCell()
      .storeAddress(auction.bidder)
      .storeCoins(toNano(1))
      .storeUint(now + auction.endsIn, 64);
  const data = beginCell().storeBuffer(labelOf(label).hash()).storeAddress(TON_DNS).storeAddress(owner);
  data.storeRef(contentOf(records)).storeRef(labelOf(label)).storeMaybeRef(bidding);
  return data.storeUint(now + Math.round((daysLeft - 366) * DAY), 64).endCell();
}

/** Makes and reads names with none of the wallet's code. */
export function namesOn(devnet: Devnet, { code, place }: NameCode) {
  const dataAt = (item: Address): Cell => devnet.blockchain.stateOf(item).data!;
  return {
    add: async (label: string, state?: NameState): Promise<Address> =>
      devnet.deploy({ address: await place(label), code, data: nameData(devnet, label, state), balance: toNano(1) }),
    /** The same code and data, where the collection never put them. */
    imitate: (label: string, state?: NameState): Promise<Address> =>
      devnet.deploy({ code, data: nameData(devnet, label, state), balance: toNano(1) }),
    contentAt: (item: Address): Cell => dataAt(item).refs[0]!,
    daysLeftAt(item: Address): number {
      const data = dataAt(item).beginParse();
      return Math.round(366 + (data.skip(data.remainingBits - 64).loadUint(64) - devnet.blockchain.now) / DAY);
    },
  };
}

export type Names = ReturnType<typeof namesOn>;
