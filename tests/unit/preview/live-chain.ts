import { type Address, beginCell, storeAccountStorage, storeStateInit } from '@ton/core';
import { sign } from '@ton/crypto';
import { openSession } from '../../../src/preview';
import { hashOf, normalizedHash, toBoc } from '../../../src/ton';
import {
  accountsForTransfer,
  buildTransfer,
  keyedAccount,
  type OutgoingMessage,
  type TransferIntent,
  transferContext,
} from '../../../src/wallet';
import type { Devnet, TestWallet } from '../../devnet';
import { accessTo } from '../../support/access';
import { startNodeEmulator } from '../support/emulator';

export const raw = (address: Address) => address.toRawString();

/** Loupe's chain layer on a devnet, with API keys. With `only`, the other service cannot be reached. */
export function chainOn(devnet: Devnet, only?: 'tonapi' | 'toncenter') {
  return accessTo({
    fetch: (url, init) => (only && !url.includes(only) ? Promise.reject(new TypeError()) : devnet.fetch(url, init)),
  }).chain('urgent');
}

/** Leaves an account as unpaid rent would: only the hash of its state remains. */
export async function freeze({ blockchain }: Devnet, address: Address) {
  const { code, data, shard } = blockchain.stateOf(address);
  const stateHash = hashOf(beginCell().store(storeStateInit({ code, data })).endCell());
  const state = { type: 'frozen', stateHash: BigInt(`0x${stateHash}`) } as const;
  const storage = { ...shard.account!.storage, state };
  const used = { cells: 1n, bits: BigInt(beginCell().store(storeAccountStorage(storage)).bits) };
  const account = { addr: address, storage, storageStats: { ...shard.account!.storageStats, used } };
  await blockchain.setShardAccount(address, { ...shard, account });
  return { address, stateHash };
}

/** Previews and sends one wallet's transfers on a devnet. */
export function liveChain(devnet: Devnet, wallet: TestWallet = devnet.signer, chain = chainOn(devnet)) {
  const key = { publicKey: wallet.keyPair.publicKey.toString('hex'), version: wallet.version };
  const account = keyedAccount(key, 'mainnet', 'Test');

  async function signed(intent: TransferIntent) {
    const states = await chain.accountStates(accountsForTransfer(intent));
    const context = transferContext(intent, states, devnet.blockchain.now + 60);
    return buildTransfer(intent, context, async (hash) => sign(hash, wallet.keyPair.secretKey));
  }

  return {
    chain,
    signed,
    intent: (...messages: OutgoingMessage[]): TransferIntent => ({
      kind: 'transfer',
      account,
      delivery: 'broadcast',
      messages,
    }),
    async previews(intent: TransferIntent) {
      const session = openSession(chain, startNodeEmulator(), 120_000);
      const [device, tonapi] = await Promise.all([session.onDevice(intent), session.onTonapi(intent)]).finally(
        session.close,
      );
      return { device, tonapi };
    },
    /** Returns the trace that really ran. */
    async send(intent: TransferIntent) {
      const message = await signed(intent);
      await chain.broadcast(toBoc(message));
      return (await chain.findTrace(normalizedHash(message)))!.trace;
    },
  };
}
