import {
  type Address,
  beginCell,
  type Cell,
  contractAddress,
  type ShardAccount,
  type TupleItem,
  TupleReader,
} from '@ton/core';
import { CODE } from './code';
import { type Metadata, readContent } from './content';
import type { AccountState, Ledger } from './ledger';
import { walletVersionOf } from './wallets';

export interface JettonWallet {
  address: Address;
  balance: bigint;
  owner: Address;
  master: Address;
}

export interface Nft {
  address: Address;
  index: bigint;
  collection: Address | null;
  owner: Address | null;
  content: Cell;
}

const NO_SUCH_METHOD = 11;
const missingMethods = new Set<string>();
// A transaction replaces the account's object, so an answer lives exactly as long as the state it was read from.
const answers = new WeakMap<ShardAccount, Map<string, TupleItem[] | undefined>>();

/** Undefined for data that is not in the shape the standard describes. */
export function ifWellFormed<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

export function itemAddress(collection: Address, code: Cell, index: bigint | number): Address {
  return contractAddress(0, { code, data: beginCell().storeUint(index, 64).storeAddress(collection).endCell() });
}

/** Recognises assets by their get-methods, as a real indexer does, so any contract that a test deploys is seen. */
export function createIndexer(ledger: Ledger, readJson: (url: string) => Promise<Metadata | undefined>) {
  async function ask<Value>(
    address: Address,
    method: string,
    read: (stack: TupleReader) => Value,
    args: TupleItem[] = [],
  ): Promise<Value | undefined> {
    const { shard, code } = ledger.stateOf(address);
    const methodOfCode = `${code?.hash().toString('hex')}/${method}`;
    if (!code || missingMethods.has(methodOfCode) || walletVersionOf(code)) return undefined;
    const known = answers.get(shard) ?? new Map();
    answers.set(shard, known);
    const key = [method, ...args.map((arg: any) => arg.value ?? arg.cell.hash().toString('hex'))].join();
    if (!known.has(key)) {
      const { exitCode, stack } = await ledger.callGetter(address, method, args);
      if (exitCode === NO_SUCH_METHOD) missingMethods.add(methodOfCode);
      known.set(key, exitCode === 0 ? stack : undefined);
    }
    return known.get(key) && ifWellFormed(() => read(new TupleReader(known.get(key))));
  }

  const jettonMaster = (address: Address) =>
    ask(address, 'get_jetton_data', (stack) => ({
      supply: stack.readBigNumber(),
      mintable: stack.readBoolean(),
      admin: stack.readAddressOpt(),
      content: stack.readCell(),
      walletCode: stack.readCell(),
    }));

  const jettonWalletAddress = (master: Address, owner: Address) =>
    ask(master, 'get_wallet_address', (stack) => stack.readAddress(), [
      { type: 'slice', cell: beginCell().storeAddress(owner).endCell() },
    ]);

  const displayMultiplier = (master: Address) =>
    ask(master, 'get_display_multiplier', (stack) => ({
      numerator: `${stack.readBigNumber()}`,
      denominator: `${stack.readBigNumber()}`,
    }));

  /** Only a wallet that its master vouches for. */
  async function jettonWallet(address: Address): Promise<JettonWallet | undefined> {
    const wallet = await ask(address, 'get_wallet_data', (stack) => ({
      address,
      balance: stack.readBigNumber(),
      owner: stack.readAddress(),
      master: stack.readAddress(),
    }));
    return wallet && (await jettonWalletAddress(wallet.master, wallet.owner))?.equals(address) ? wallet : undefined;
  }

  const collection = (address: Address) =>
    ask(address, 'get_collection_data', (stack) => ({
      nextIndex: stack.readBigNumber(),
      content: stack.readCell(),
      owner: stack.readAddressOpt(),
    }));

  const sale = (address: Address, method = 'get_sale_data', skipped = 1) =>
    ask(address, method, (stack) => ({
      address,
      complete: stack.skip(skipped).readBoolean(),
      market: stack.skip(1).readAddress(),
      nft: stack.readAddress(),
      seller: stack.readAddressOpt(),
      price: stack.readBigNumber(),
    }));

  /** Auction v4 answers in the same order. Sale v4 leaves out the first value. */
  const saleOfAnyVersion = async (address: Address) =>
    (await sale(address)) ??
    (await sale(address, 'get_auction_data_v4')) ??
    (await sale(address, 'get_fix_price_data_v4', 0));

  // Reference items and collections are read from their data: a get-method for each of 5,000 items is too slow.
  const isReference = (address: Address, code: Cell) => ledger.stateOf(address).code?.equals(code) === true;

  async function nft(address: Address): Promise<Nft | undefined> {
    if (isReference(address, CODE.nftItem)) return referenceItem(ledger.stateOf(address));
    return ask(address, 'get_nft_data', (stack) => ({
      address,
      index: stack.skip(1).readBigNumber(),
      collection: stack.readAddressOpt(),
      owner: stack.readAddressOpt(),
      content: stack.readCell(),
    }));
  }

  async function belongsToCollection({ address, collection, index }: Nft): Promise<boolean> {
    if (!collection) return false;
    const vouched = isReference(collection, CODE.collection)
      ? ifWellFormed(() => itemAddress(collection, ledger.stateOf(collection).data!.refs[1]!, index))
      : await ask(collection, 'get_nft_address_by_index', (stack) => stack.readAddress(), [
          { type: 'int', value: index },
        ]);
    return vouched?.equals(address) === true;
  }

  async function metadata(content: Cell | undefined): Promise<Metadata> {
    return withLinkedFields(content && ifWellFormed(() => readContent(content)));
  }

  async function withLinkedFields({ uri, ...fields }: Metadata = {}): Promise<Metadata> {
    return { ...(uri && (await readJson(uri))), ...fields };
  }

  async function nftMetadata({ address, collection, index, content }: Nft): Promise<Metadata> {
    if (!collection) return metadata(content);
    if (isReference(collection, CODE.collection)) {
      const parts = [ledger.stateOf(collection).data!.refs[0]!.refs[1]!, content];
      return withLinkedFields({
        uri: ifWellFormed(() => parts.map((part) => part.asSlice().loadStringTail()).join('')),
      });
    }
    const domain = await ask(address, 'get_domain', (stack) => stack.readString());
    if (domain) return { name: `${domain}.ton` };
    const args: TupleItem[] = [
      { type: 'int', value: index },
      { type: 'cell', cell: content },
    ];
    return metadata(await ask(collection, 'get_nft_content', (stack) => stack.readCell(), args));
  }

  async function every<Asset>(read: (address: Address) => Promise<Asset | undefined>): Promise<Asset[]> {
    const assets: Asset[] = [];
    for (const { address } of ledger.activeAccounts()) {
      const asset = await read(address);
      if (asset) assets.push(asset);
    }
    return assets;
  }

  async function interfaces(address: Address): Promise<string[]> {
    const version = walletVersionOf(ledger.stateOf(address).code);
    if (version) return [`wallet_${version}`];
    const seen = {
      jetton_master: await jettonMaster(address),
      jetton_wallet: await jettonWallet(address),
      nft_collection: await collection(address),
      nft_item: await nft(address),
      sbt: await ask(address, 'get_authority_address', () => true),
      nft_sale_getgems_v3: await sale(address),
    };
    return Object.entries(seen).flatMap(([name, data]) => (data ? [name] : []));
  }

  return {
    jettonMaster,
    jettonWallet,
    jettonWalletAddress,
    displayMultiplier,
    collection,
    sale,
    saleOfAnyVersion,
    nft,
    belongsToCollection,
    metadata,
    nftMetadata,
    interfaces,
    jettonWallets: () => every(jettonWallet),
    nfts: () => every(nft),
  };
}

const referenceItems = new WeakMap<ShardAccount, Nft | undefined>();

function referenceItem({ address, data, shard }: AccountState): Nft | undefined {
  if (!referenceItems.has(shard)) {
    const slice = data!.beginParse();
    const item = ifWellFormed(() => ({
      address,
      index: slice.loadUintBig(64),
      collection: slice.loadMaybeAddress(),
      owner: slice.loadMaybeAddress(),
      content: slice.loadRef(),
    }));
    referenceItems.set(shard, item);
  }
  return referenceItems.get(shard);
}

export type Indexer = ReturnType<typeof createIndexer>;
