import { createHash } from 'node:crypto';
import { Address, Cell, comment, internal } from '@ton/core';
import { toBoc } from '../../src/ton';
import { jettonTransferMessage, nftTransferMessage } from '../../src/wallet';
import type { Devnet } from '../devnet';
import type { Recording } from './pages/stock-executor';

/** As a dApp writes it. */
export interface Message {
  address: string;
  amount: string;
  payload?: string;
}

/** The benchmark's transfers, each to the friend unless told otherwise. */
export function transfersOn({ wallet, friend }: Devnet) {
  const terms = (to: Address) => ({ recipient: to.toRawString(), refundTo: wallet.toRawString() });
  const written = ({ givenAddress, amount, body }: ReturnType<typeof nftTransferMessage>): Message => ({
    address: givenAddress,
    amount: String(amount),
    payload: body,
  });
  return {
    coin: (to = friend.address): Message => ({
      address: to.toString({ bounceable: false }),
      amount: '10000000',
      payload: toBoc(comment('Thanks')),
    }),
    jetton: (from: Address, to = friend.address) =>
      written(jettonTransferMessage(from.toRawString(), 1_000_000n, terms(to), 'mainnet')),
    nft: (item: Address, to = friend.address) => written(nftTransferMessage(item.toRawString(), terms(to), 'mainnet')),
  };
}

/** NFT, jetton and GRAM transfers in turn, each to another recipient. */
export async function mixedTransfers(devnet: Devnet, count: number): Promise<Message[]> {
  const { coin, jetton, nft } = transfersOn(devnet);
  const { items } = await devnet.deployCollection({ owners: Array(Math.ceil(count / 3)).fill(devnet.wallet) });
  return Array.from({ length: count }, (_, at) => {
    const to = new Address(0, createHash('sha256').update(`recipient ${at}`).digest());
    if (at % 3 === 0) return nft(items[at / 3], to);
    return at % 3 === 1 ? jetton(devnet.jettonWallet, to) : coin(to);
  });
}

/** Runs a transfer on a copy of the chain, and keeps what the emulator was given. */
export async function record(devnet: Devnet, messages: Message[]): Promise<Recording> {
  const relaxed = messages.map(({ address, amount, payload }) => {
    const { address: to, isBounceable: bounce } = Address.parseFriendly(address);
    return internal({ to, bounce, value: BigInt(amount), body: payload && Cell.fromBase64(payload) });
  });
  const fork = await devnet.blockchain.fork();
  const { executor } = fork;
  const transactions: Recording['transactions'] = [];
  const runTransaction: typeof executor.runTransaction = (call) => {
    transactions.push({ shardAccount: call.shardAccount, message: toBoc(call.message), lt: String(call.lt) });
    return executor.runTransaction(call);
  };
  Object.assign(fork, { executor: { runTransaction } });
  await fork.include(await devnet.signer.sign(relaxed));
  return { config: fork.configBase64, libraries: fork.libs && toBoc(fork.libs), now: fork.now, transactions };
}
