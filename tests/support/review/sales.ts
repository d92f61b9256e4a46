import { Address, beginCell, type Cell, contractAddress, internal, storeMessageRelaxed, toNano } from '@ton/core';
import { CODE, type Devnet } from '../../devnet';
import { call, type Message, op } from '../../unit/review/messages';
import { sendFrom } from '../../unit/review/oracle';
import { padV3, saleV3, type Terms } from '../getgems';

export const GETGEMS = Address.parseRaw('0:584ee61b2dff0837116d0fcb5078d93964bcbe9c05fd6a141b1bfca5d6a43e18');

/** One version of Getgems' fixed-price sale. */
export interface SaleVersion {
  code: Cell;
  dataOf(terms: Terms): Cell;
  /** What a purchase attaches beyond the price. */
  gas: bigint;
  /** The seller's message, where the price can change. */
  changePrice?(price: bigint): Cell;
}

/** The one version whose code needs no outside data. */
export const BUNDLED_SALES: Record<string, SaleVersion> = {
  'sale v3': { code: CODE.sale, dataOf: (terms) => padV3(saleV3(terms), 1), gas: toNano(1) },
};

/** Deploys a sale by its marketplace's message, and has the NFT's owner hand it the NFT. */
export async function openSale(devnet: Devnet, version: SaleVersion, terms: Terms & { marketplace: Address }) {
  const init = { code: version.code, data: version.dataOf(terms) };
  const address = contractAddress(0, init);
  const deployment: Message = { ...call(address, op(1)), init, form: { bounceable: false } };
  await sendFrom(devnet.blockchain, terms.marketplace, deployment);
  await devnet.transferNft(terms.nft, address, toNano('0.02'));
  return { ...terms, version, address, deployment };
}

export type Sale = Awaited<ReturnType<typeof openSale>>;

/** Op 555, by which its marketplace makes a finished sale or offer send any message in any mode. */
export function emergency(contract: Address, { to, value, body }: Message, mode: number): Message {
  const message = beginCell().store(storeMessageRelaxed(internal({ to, value, body, bounce: false })));
  return call(contract, op(555).storeRef(beginCell().storeUint(mode, 8).storeRef(message)), '0.1');
}

export const sweep = (contract: Address, to: Address) => emergency(contract, { to, value: 0n }, 128);

/** The later versions refuse it. */
export const destroy = (contract: Address, to: Address) => emergency(contract, { to, value: 0n }, 128 + 32);
