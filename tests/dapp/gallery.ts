import { type Address, fromNano, toNano } from '@ton/core';
import type { Devnet } from '../devnet';
import { gemPictureUrl } from '../devnet/web/web';
import { contractCall, nftTransfer, walletForm } from './messages';
import type { Offer } from './offer';

const FOR_SALE = 5;
const PRICE = toNano(15);

/** The account's four gems, and a fifth on a real sale contract. */
export async function openGallery(devnet: Devnet) {
  const items = devnet.collectionItems;
  const sale = await devnet.deploySale({ nft: items[FOR_SALE]!, price: PRICE });
  const shown = [...devnet.nfts.map((nft) => items.indexOf(nft)), FOR_SALE];

  const sends = shown.map(
    (index): Offer => ({
      id: `send-gem-${index}`,
      title: `Send Gem #${index}`,
      about: 'To your friend',
      method: 'sendTransaction',
      request: ({ owner }) => ({ messages: [nftTransfer(items[index]!, devnet.friend.address, owner)] }),
    }),
  );
  const purchase: Offer = {
    id: 'buy-gem',
    title: `Buy for ${fromNano(PRICE)} GRAM`,
    about: 'From a fixed-price sale',
    method: 'sendTransaction',
    request: () => ({ messages: [contractCall(sale, PRICE + toNano(1))] }),
  };

  async function gem(index: number, place: number, visitor: Address | undefined) {
    const owner = (await devnet.ownerOf(items[index]!))!;
    const holders: [Address | undefined, string, Offer?][] = [
      [visitor, 'you', sends[place]],
      [sale, 'a sale contract', purchase],
      [devnet.friend.address, 'your friend'],
    ];
    const [, holder, offer] = holders.find(([address]) => address?.equals(owner)) ?? [];
    const address = walletForm(owner);
    return {
      name: `Gem #${index}`,
      image: gemPictureUrl(index),
      owner: holder ?? `${address.slice(0, 4)}…${address.slice(-4)}`,
      offer: offer && { id: offer.id, title: offer.title },
    };
  }

  return {
    offers: [...sends, purchase],
    /** Read from the chain on every call. */
    gems: (visitor?: Address) => Promise.all(shown.map((index, place) => gem(index, place, visitor))),
  };
}
