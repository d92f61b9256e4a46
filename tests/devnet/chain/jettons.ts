import { Address, beginCell, type Cell, toNano } from '@ton/core';
import { coinPictureUrl } from '../web/web';
import { accountHelpers } from './accounts';
import type { Chain } from './chain';
import { CODE, withConstantGetter } from './code';
import { type Metadata, offChainContent, onChainContent } from './content';
import { mintlessWalletCode } from './mintless';
import type { Trust } from './registry';

export const USDT_MASTER = Address.parse('EQCxE6mUtQJKFnGfaROTKOt1lZbDiiX1kCixRv7Nw2Id_sDs');

export interface JettonOptions {
  /** TEP-64 fields. A picture is made up unless `image` is given. */
  metadata?: Metadata;
  /** Where the metadata is kept; on the chain by default. */
  storage?: 'chain' | 'https' | 'ipfs';
  /** The content cell itself, in place of `metadata`. */
  content?: Cell;
  address?: Address;
  admin?: Address;
  holders?: [owner: Address, amount: bigint][];
  /** The wallets' code is a library cell, as USDT's is. */
  library?: boolean;
  /** TEP-526: the master gets `get_display_multiplier`. */
  scale?: { numerator: bigint; denominator: bigint };
  /** Mintless: each owner's amount exists only once a transfer carries tonapi's custom payload. */
  airdrop?: [owner: Address, amount: bigint][];
  verification?: Trust;
  /** US dollars for one whole token. */
  price?: number;
}

export function jettonHelpers(chain: Chain, defaultAdmin: Address) {
  const { indexer, registry, web } = chain;
  const { deliver, deploy, publishLibrary } = accountHelpers(chain);

  function contentOf({ metadata = {}, storage = 'chain' }: JettonOptions): Cell {
    const fields = { image: coinPictureUrl(metadata.symbol ?? ''), ...metadata };
    return storage === 'chain' ? onChainContent(fields) : offChainContent(web.publishJson(fields, storage));
  }

  async function jettonWalletOf(master: Address, owner: Address): Promise<Address> {
    return (await indexer.jettonWalletAddress(master, owner))!;
  }

  /** Returns the owner's jetton wallet. */
  async function mintJetton(master: Address, owner: Address, amount: bigint): Promise<Address> {
    const admin = (await indexer.jettonMaster(master))!.admin!;
    const credit = beginCell().storeUint(0x178d4519, 32).storeUint(0, 64).storeCoins(amount);
    credit.storeAddress(null).storeAddress(null).storeCoins(0).storeBit(false);
    const body = beginCell().storeUint(21, 32).storeUint(0, 64).storeAddress(owner).storeCoins(toNano('0.03'));
    await deliver({ from: admin, to: master, value: toNano('0.1'), body: body.storeRef(credit).endCell() });
    return jettonWalletOf(master, owner);
  }

  /** Returns the master. */
  async function deployJetton(options: JettonOptions = {}): Promise<Address> {
    const { scale, airdrop = [], verification, price } = options;
    const walletCode = options.airdrop ? await mintlessWalletCode() : CODE.jettonWallet;
    const master = await deploy({
      address: options.address,
      code: scale
        ? withConstantGetter(CODE.jettonMaster, 'get_display_multiplier', [scale.numerator, scale.denominator])
        : CODE.jettonMaster,
      data: beginCell()
        .storeCoins(airdrop.reduce((supply, [, amount]) => supply + amount, 0n))
        .storeAddress(options.admin ?? defaultAdmin)
        .storeRef(options.content ?? contentOf(options))
        .storeRef(options.library ? publishLibrary(walletCode) : walletCode)
        .endCell(),
    });
    registry.label(master, { verification, price });
    for (const [owner, amount] of airdrop)
      registry.airdrops.set(`${master.toRawString()}/${owner.toRawString()}`, amount);
    for (const [owner, amount] of options.holders ?? []) await mintJetton(master, owner, amount);
    return master;
  }

  return {
    deployJetton,
    mintJetton,
    jettonWalletOf,
    async jettonBalance(master: Address, owner: Address): Promise<bigint> {
      return (await indexer.jettonWallet(await jettonWalletOf(master, owner)))?.balance ?? 0n;
    },
    /** A working jetton wallet that names a master which never made it. */
    deployCounterfeitJettonWallet(master: Address, owner: Address, balance: bigint): Promise<Address> {
      const data = beginCell().storeCoins(balance).storeAddress(owner).storeAddress(master).storeRef(CODE.jettonWallet);
      return deploy({ code: CODE.jettonWallet, data: data.endCell() });
    },
  };
}
