import { Address, beginCell, type Cell, toNano } from '@ton/core';
import { gemPictureUrl, gemTraits } from '../web/web';
import { accountHelpers } from './accounts';
import type { Chain } from './chain';
import { CODE } from './code';
import { type Metadata, offChainContent } from './content';
import { itemAddress } from './indexer';
import type { Trust } from './registry';
import { keyPairNamed } from './wallets';

export interface CollectionOptions {
  name?: string;
  /** Items are called `<itemName> #<index>`. */
  itemName?: string;
  /** One item for each entry, in index order. Installed without transactions, so thousands are fine. */
  owners?: Address[];
  admin?: Address;
  /** Items are SBTs, with the admin as their authority. */
  soulbound?: boolean;
  storage?: 'https' | 'ipfs';
  /** Laid over the made-up metadata of the collection, and of each item. */
  metadata?: Metadata;
  itemMetadata?: (index: number) => Metadata;
  royaltyPercent?: number;
  verification?: Trust;
}

export interface SaleOptions {
  nft: Address;
  price: bigint;
  /** Each is 5% of the price by default. */
  fee?: bigint;
  royalty?: bigint;
  royaltyTo?: Address;
  /** With `false` the contract waits for the NFT, and sending it there is the listing. */
  listed?: boolean;
}

const MARKETPLACE = new Address(0, keyPairNamed('marketplace').publicKey);
const GETGEMS = Address.parseRaw('0:584ee61b2dff0837116d0fcb5078d93964bcbe9c05fd6a141b1bfca5d6a43e18');
const snake = (text: string) => beginCell().storeStringTail(text).endCell();

export function nftTransferBody(to: Address, refundTo: Address, forwardAmount = 1n): Cell {
  const body = beginCell().storeUint(0x5fcc3d14, 32).storeUint(0, 64).storeAddress(to).storeAddress(refundTo);
  return body.storeBit(false).storeCoins(forwardAmount).storeBit(false).endCell();
}

export function nftHelpers(chain: Chain, creator: Address) {
  const { indexer, ledger, registry, web } = chain;
  const { deliver, deploy } = accountHelpers(chain);

  const itemData = (collection: Address, index: number, owner: Address) =>
    beginCell()
      .storeUint(index, 64)
      .storeAddress(collection)
      .storeAddress(owner)
      .storeRef(snake(`${index}.json`));

  function publishMetadata(options: CollectionOptions): string {
    const { name = 'Test Gems', itemName = 'Gem' } = options;
    return web.publishFolder(options.storage ?? 'https', (file) => {
      if (file === 'collection.json') {
        return { name, description: 'Stones cut on the devnet.', image: gemPictureUrl(0), ...options.metadata };
      }
      const index = Number.parseInt(file, 10);
      return {
        name: `${itemName} #${index}`,
        description: `Number ${index} of ${name}.`,
        image: gemPictureUrl(index),
        attributes: gemTraits(index),
        ...options.itemMetadata?.(index),
      };
    });
  }

  async function deployCollection(options: CollectionOptions = {}): Promise<{ address: Address; items: Address[] }> {
    const { owners = [], admin = creator, soulbound, royaltyPercent = 5, verification } = options;
    const code = soulbound ? CODE.sbtItem : CODE.nftItem;
    const folder = publishMetadata(options);
    const address = await deploy({
      code: CODE.collection,
      data: beginCell()
        .storeAddress(admin)
        .storeUint(owners.length, 64)
        .storeRef(
          beginCell()
            .storeRef(offChainContent(`${folder}collection.json`))
            .storeRef(snake(folder)),
        )
        .storeRef(code)
        .storeRef(beginCell().storeUint(royaltyPercent, 16).storeUint(100, 16).storeAddress(admin))
        .endCell(),
    });
    registry.label(address, { verification });
    const items: Address[] = [];
    for (const [index, owner] of owners.entries()) {
      const data = itemData(address, index, owner);
      if (soulbound) data.storeAddress(admin).storeUint(0, 64);
      items.push(await deploy({ address: itemAddress(address, code, index), code, data: data.endCell() }));
    }
    return { address, items };
  }

  const ownerOf = async (nft: Address) => (await indexer.nft(nft))?.owner ?? null;

  /** Moves an NFT by a real transfer from its present owner. */
  async function transferNft(nft: Address, to: Address, forwardAmount = 1n): Promise<void> {
    const from = (await ownerOf(nft))!;
    await deliver({
      from,
      to: nft,
      value: toNano('0.05') + forwardAmount,
      body: nftTransferBody(to, from, forwardAmount),
    });
  }

  /** A Getgems v3 fixed-price sale. Buying takes the price plus 1 GRAM, most of which returns. */
  async function deploySale(options: SaleOptions): Promise<Address> {
    const { nft, price, fee = price / 20n, royalty = price / 20n, royaltyTo = creator, listed = true } = options;
    const fees = beginCell().storeAddress(MARKETPLACE).storeCoins(fee).storeAddress(royaltyTo).storeCoins(royalty);
    const data = beginCell().storeBit(false).storeUint(ledger.now, 32).storeAddress(GETGEMS).storeAddress(nft);
    data.storeAddress(null).storeCoins(price).storeRef(fees).storeBit(false);
    const sale = await deploy({ code: CODE.sale, data: data.endCell() });
    if (listed) await transferNft(nft, sale, toNano('0.02'));
    return sale;
  }

  return {
    deployCollection,
    deploySale,
    ownerOf,
    transferNft,
    async deploySbt(owner: Address, options: CollectionOptions = {}): Promise<Address> {
      const badges = { name: 'Test Badges', itemName: 'Badge', ...options, soulbound: true, owners: [owner] };
      return (await deployCollection(badges)).items[0]!;
    },
    /** A working NFT that names a collection which never minted it. */
    deployCounterfeitNft(collection: Address, owner: Address, index = 0): Promise<Address> {
      return deploy({ code: CODE.nftItem, data: itemData(collection, index, owner).endCell() });
    },
  };
}
