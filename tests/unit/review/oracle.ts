import { type Address, internal } from '@ton/core';
import type { Devnet, TestWallet } from '../../devnet';
import type { Message } from './messages';

/** What an account has, by the addresses that the devnet gave for it. */
export interface Belongings {
  /** Master and the account's wallet for it. */
  jettons: [master: Address, wallet: Address][];
  nfts: Address[];
  /** With the get-method that names their admin third. */
  contracts: [contract: Address, getter: 'get_jetton_data' | 'get_collection_data'][];
}

/** By `coin`, `EC#id`, or the friendly address of a master, an NFT or a contract. */
export type Holdings = Map<string, bigint>;

type Ledger = Devnet['blockchain'];

async function holdingsOn(ledger: Ledger, owner: Address, { jettons, nfts, contracts }: Belongings): Promise<Holdings> {
  const { balance, extraCurrencies } = ledger.stateOf(owner);
  const held: Holdings = new Map([['coin', balance]]);
  for (const [id, amount] of extraCurrencies) held.set(`EC#${id}`, amount);
  for (const [master, wallet] of jettons) {
    const [amount] = (await ledger.callGetter(wallet, 'get_wallet_data')).stack;
    held.set(`${master}`, amount?.type === 'int' ? amount.value : 0n);
  }
  const owned = [
    ...nfts.map((nft) => ({ key: `${nft}`, address: nft, getter: 'get_nft_data', at: 3 })),
    ...contracts.map(([address, getter]) => ({ key: `control of ${address}`, address, getter, at: 2 })),
  ];
  for (const { key, address, getter, at } of owned) {
    const named = (await ledger.callGetter(address, getter)).stack[at];
    const holder = named && 'cell' in named ? named.cell.beginParse().loadAddressAny() : undefined;
    held.set(key, `${holder}` === `${owner}` ? 1n : 0n);
  }
  return held;
}

/** Really signs requests, each on its own copy of the chain, and tells what the account lost. It runs no code of Loupe's. */
export async function openOracle(devnet: Devnet, belongings: Belongings, signer: TestWallet = devnet.signer) {
  const before = await holdingsOn(devnet.blockchain, signer.address, belongings);
  return async (messages: Message[], secondsLater = 0): Promise<Holdings> => {
    const fork = await devnet.blockchain.fork();
    fork.now += secondsLater;
    fork.random = Buffer.alloc(32, secondsLater);
    const relaxed = messages.map(({ to, value, body, init, form, extra }) =>
      internal({ to, value, body, init, bounce: form?.bounceable ?? true, extracurrency: extra }),
    );
    await fork.include(await signer.sign(relaxed, fork.now + 60));
    const after = await holdingsOn(fork, signer.address, belongings);
    const drops = [...before].map(([key, amount]) => [key, amount - (after.get(key) ?? 0n)] as const);
    return new Map(drops.filter(([, drop]) => drop > 0n));
  };
}
