import { type Address, contractAddress, toNano } from '@ton/core';
import type { Devnet } from '../devnet';
import { offer, type Terms } from '../support/getgems';
import { type Message, sendNft } from '../unit/review/messages';
import { getgemsCode } from './real-contracts';

export type OfferVersion = 'v1' | 'v1r3';

/** The buyer's message, which deploys a Getgems offer and funds it. The buyer is the terms' `owner`. */
export function makeOffer(version: OfferVersion, terms: Terms): Message {
  const init = { code: getgemsCode(`NftOffer${version.toUpperCase()}`), data: offer(terms, version) };
  return { to: contractAddress(0, init), value: terms.price, init };
}

/** Sends that message, whose gas leaves the offer holding just under its price. Returns the offer. */
export async function fundOffer(devnet: Devnet, version: OfferVersion, terms: Terms & { owner: Address }) {
  const { to, value, init } = makeOffer(version, terms);
  await devnet.deliver({ from: terms.owner, to, value, stateInit: init });
  return to;
}

/** The first version gives the NFT back unless a whole GRAM comes with it. */
export function acceptOffer(version: OfferVersion, address: Address, nft: Address, seller: Address): Message {
  const [attach, forwarded] = version === 'v1' ? ['1.05', '1'] : ['0.25', '0.2'];
  return sendNft(nft, address, { refundTo: seller, attach, forwardAmount: toNano(forwarded) });
}
