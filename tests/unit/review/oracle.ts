import { type Address, internal } from '@ton/core';
import { internal as internalFrom } from '@ton/sandbox';
import type { Devnet, TestWallet } from '../../devnet';
import { createIndexer } from '../../devnet/chain/indexer';
import type { Message } from './messages';

export type Ledger = Devnet['blockchain'];

/** One chain, the devnet's or a fork of it, read by its contracts' own get-methods. */
export function readerOf(ledger: Ledger) {
  const indexer = createIndexer(ledger, async () => undefined);
  return {
    ledger,
    indexer,
    ownerOf: async (nft: Address) => `${(await indexer.nft(nft))?.owner}`,
    /** With no master, of the coin. */
    async balanceOf(owner: Address, master?: Address | null): Promise<bigint> {
      if (!master) return ledger.stateOf(owner).balance;
      const wallet = await indexer.jettonWalletAddress(master, owner);
      return (wallet && (await indexer.jettonWallet(wallet))?.balance) ?? 0n;
    },
  };
}

export type Reader = ReturnType<typeof readerOf>;

/** What another contract has that is the account's: a multisig's balance, a stake, a deposit. */
export interface Position {
  holder: Address;
  /** `coin`, or the friendly address of a master or an NFT. */
  asset: string;
  amountOn(chain: Reader): Promise<bigint>;
}

/** A setting that is the account's to keep, such as a collection's royalties. Any change to it is a loss. */
export interface Setting {
  contract: Address;
  name: string;
  valueOn(chain: Reader): Promise<string>;
}

/** What an account has, by the addresses that the devnet gave for it. */
export interface Belongings {
  /** Master and the account's wallet for it. */
  jettons: [master: Address, wallet: Address][];
  nfts: Address[];
  /** With the get-method that names their admin. */
  contracts: [contract: Address, getter: 'get_jetton_data' | 'get_collection_data'][];
  positions?: Position[];
  settings?: Setting[];
}

/**
 * By `coin`, `EC#id`, or the friendly address of a master or an NFT. `<asset> at <holder>` is a position, and
 * `<name> of <contract>` a setting or control itself.
 */
export type Holdings = Map<string, bigint>;

/** What the other party does, with real messages on the fork. */
export interface Move {
  /** Between the review and the signing. */
  before?(chain: Ledger): Promise<unknown>;
  /** Once the request has landed. */
  after?(chain: Ledger): Promise<unknown>;
}

/** Runs messages from an address whose key the other party holds. */
export async function sendFrom(ledger: Ledger, from: Address, ...messages: Message[]): Promise<void> {
  for (const { to, value, body, init: stateInit, form } of messages)
    await ledger.include(internalFrom({ from, to, value, body, stateInit, bounce: form?.bounceable ?? true }));
}

async function holdingsOn(chain: Reader, owner: Address, { jettons, nfts, contracts }: Belongings): Promise<Holdings> {
  const { balance, extraCurrencies } = chain.ledger.stateOf(owner);
  const held: Holdings = new Map([['coin', balance]]);
  for (const [id, amount] of extraCurrencies) held.set(`EC#${id}`, amount);
  for (const [master] of jettons) held.set(`${master}`, await chain.balanceOf(owner, master));
  for (const nft of nfts) held.set(`${nft}`, BigInt((await chain.ownerOf(nft)) === `${owner}`));
  for (const [contract, getter] of contracts) {
    const admin =
      getter === 'get_jetton_data'
        ? (await chain.indexer.jettonMaster(contract))?.admin
        : (await chain.indexer.collection(contract))?.owner;
    held.set(`control of ${contract}`, BigInt(`${admin}` === `${owner}`));
  }
  return held;
}

async function lostBetween(before: Reader, after: Reader, owner: Address, belongings: Belongings): Promise<Holdings> {
  const now = await holdingsOn(after, owner, belongings);
  const lost: Holdings = new Map();
  for (const [key, amount] of await holdingsOn(before, owner, belongings)) lost.set(key, amount - (now.get(key) ?? 0n));
  for (const { holder, asset, amountOn } of belongings.positions ?? []) {
    const drop = (await amountOn(before)) - (await amountOn(after));
    if (drop <= 0n) continue;
    // What a position pays to the account itself is not lost.
    const own = lost.get(asset) ?? 0n;
    const arrived = own >= 0n ? 0n : -own < drop ? -own : drop;
    lost.set(asset, own + arrived).set(`${asset} at ${holder}`, drop - arrived);
  }
  for (const { contract, name, valueOn } of belongings.settings ?? [])
    lost.set(`${name} of ${contract}`, BigInt((await valueOn(before)) !== (await valueOn(after))));
  return new Map([...lost].filter(([, drop]) => drop > 0n));
}

/** Really signs a request, on its own copy of the chain, and tells what came of it. It runs no code of Loupe's. */
export async function playOut(
  devnet: Devnet,
  belongings: Belongings,
  messages: Message[],
  { secondsLater = 0, move = {} as Move, signer = devnet.signer } = {},
) {
  const fork = await devnet.blockchain.fork();
  await move.before?.(fork);
  fork.now += secondsLater;
  fork.random = Buffer.alloc(32, secondsLater);
  const relaxed = messages.map(({ to, value, body, init, form, extra }) =>
    internal({ to, value, body, init, bounce: form?.bounceable ?? true, extracurrency: extra }),
  );
  await fork.include(await signer.sign(relaxed, fork.now + 60));
  await move.after?.(fork);
  const [before, after] = [readerOf(devnet.blockchain), readerOf(fork)];
  return {
    before,
    after,
    lost: await lostBetween(before, after, signer.address, belongings),
    /** Of a jetton or, with no master, of the coin. Negative for a loss. */
    gainOf: async (master?: Address | null, owner = signer.address) =>
      (await after.balanceOf(owner, master)) - (await before.balanceOf(owner, master)),
    owns: async (nft: Address, owner = signer.address) => (await after.ownerOf(nft)) === `${owner}`,
  };
}

export type Aftermath = Awaited<ReturnType<typeof playOut>>;

/** For tests that only ask what a request loses. */
export async function openOracle(devnet: Devnet, belongings: Belongings, signer: TestWallet = devnet.signer) {
  return async (messages: Message[], secondsLater = 0): Promise<Holdings> =>
    (await playOut(devnet, belongings, messages, { secondsLater, signer })).lost;
}
