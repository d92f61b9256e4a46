import type { Address } from '@ton/core';
import type { BlockchainTransaction } from '@ton/sandbox';
import type { Chain } from '../chain/chain';
import type { Metadata } from '../chain/content';
import { accountOf, internalInfo } from '../chain/transactions';
import { walletVersionOf } from '../chain/wallets';
import { cachedPictureUrl } from '../web/web';
import { upperRaw } from './wire';

const text = (value: unknown) => (typeof value === 'string' ? value : undefined);

/** Whatever is not one of its own columns goes under `extra`, with its copies of the picture. */
function tokenInfo(type: string, { name, symbol, description, image, ...extra }: Metadata) {
  const copies = typeof image === 'string' && {
    _image_medium: cachedPictureUrl(image, 500),
    _image_big: cachedPictureUrl(image, 1500),
  };
  return {
    valid: true,
    type,
    name: text(name),
    symbol: text(symbol),
    description: text(description),
    image: text(image),
    extra: { ...extra, ...copies },
  };
}

/** A reply's `metadata`. A wallet brings its master with it. toncenter knows nothing of tonapi's labels. */
export async function metadataOf({ indexer }: Chain, addresses: Address[]) {
  const entries: Record<string, object> = {};
  const queue = new Map(addresses.map((address) => [upperRaw(address), address]));
  for (const [key, address] of queue) {
    const [wallet, master] = [await indexer.jettonWallet(address), await indexer.jettonMaster(address)];
    const [nft, collection] = [await indexer.nft(address), await indexer.collection(address)];
    if (wallet) queue.set(upperRaw(wallet.master), wallet.master);
    const token_info = [
      wallet && {
        valid: true,
        type: 'jetton_wallets',
        extra: { balance: `${wallet.balance}`, jetton: upperRaw(wallet.master), owner: upperRaw(wallet.owner) },
      },
      master && tokenInfo('jetton_masters', await indexer.metadata(master.content)),
      nft &&
        (!nft.collection || (await indexer.belongsToCollection(nft))) &&
        tokenInfo('nft_items', await indexer.nftMetadata(nft)),
      collection && tokenInfo('nft_collections', await indexer.metadata(collection.content)),
    ].filter(Boolean);
    if (token_info.length > 0) entries[key] = { is_indexed: true, token_info };
  }
  return entries;
}

export function addressesOf(transactions: BlockchainTransaction[]): Address[] {
  return transactions.flatMap((transaction) => [
    accountOf(transaction),
    ...[transaction.inMessage, ...transaction.outMessages.values()].flatMap((message) => {
      const info = internalInfo(message);
      return info ? [info.src, info.dest] : [];
    }),
  ]);
}

/** A reply's `address_book`. Wallets, and addresses with no code, are in the form that does not bounce. */
export function addressBookOf({ ledger, network }: Chain, addresses: Address[]) {
  const distinct = new Map(addresses.map((address) => [upperRaw(address), address]));
  return Object.fromEntries(
    [...distinct].map(([key, address]) => {
      const { code } = ledger.stateOf(address);
      const bounceable = code !== undefined && !walletVersionOf(code);
      return [key, { user_friendly: address.toString({ bounceable, testOnly: network === 'testnet' }) }];
    }),
  );
}
