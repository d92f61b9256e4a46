import { beginCell, Cell } from '@ton/core';
import { onTestFinished } from 'vitest';
import { type AccountState, type Chain, readConfig } from '../../../src/chain';
import { openSession } from '../../../src/preview';
import { hashOf, ONE_COIN, toBoc } from '../../../src/ton';
import { keyedAccount, type OutgoingMessage, type TransferIntent, type WalletVersion } from '../../../src/wallet';
import { todaysConfig } from '../../devnet/chain/config';
import { startNodeEmulator } from '../support/emulator';

export const NOW = 1_800_000_000;
const TODAY = toBoc(todaysConfig('mainnet'));

export function payment(to: string, amount: bigint, more: Partial<OutgoingMessage> = {}): OutgoingMessage {
  return { to, givenAddress: to, bounce: false, amount, ...more };
}

export function libraryCell(code: Cell) {
  return beginCell().storeUint(2, 8).storeBuffer(code.hash()).endCell({ exotic: true });
}

/** States set by hand, which never change, around an undeployed wallet with 100 coins. */
export function stillChain({ version = 'v5r1' as WalletVersion, config = TODAY } = {}) {
  const account = keyedAccount({ publicKey: '42'.repeat(32), version }, 'mainnet', 'Test');
  const states = new Map<string, AccountState>();
  const libraries: Record<string, string> = {};
  const asked = { states: [] as string[][], libraries: [] as string[][] };
  const empty = { status: 'nonexist', balance: 0n, extraCurrencies: {}, lastTransactionLt: 0n } as const;

  const chain = {
    async accountStates(addresses: string[]) {
      asked.states.push(addresses);
      return addresses.map((address) => states.get(address) ?? { ...empty, address });
    },
    async libraries(hashes: string[]) {
      asked.libraries.push(hashes);
      return Object.fromEntries(Object.entries(libraries).filter(([hash]) => hashes.includes(hash)));
    },
    config: async () => readConfig(config),
    now: async () => NOW,
  } as Chain;

  function put(address: string, state: Partial<AccountState>) {
    states.set(address, {
      ...empty,
      status: 'uninit',
      balance: 100n * ONE_COIN,
      lastTransactionLt: 5n,
      address,
      ...state,
    });
    return address;
  }
  put(account.address, {});

  function open(timeLimitMs = 120_000) {
    const session = openSession(chain, startNodeEmulator(), timeLimitMs);
    onTestFinished(() => session.close());
    return session;
  }

  const intent = (...messages: OutgoingMessage[]): TransferIntent => ({
    kind: 'transfer',
    account,
    delivery: 'broadcast',
    messages,
  });

  return {
    account,
    chain,
    asked,
    put,
    open,
    intent,
    preview: (...messages: OutgoingMessage[]) => open().onDevice(intent(...messages)),
    install: (code: Cell, data = Cell.EMPTY, address = `0:${String(states.size).padStart(64, 'c')}`) =>
      put(address, { status: 'active', code: toBoc(code), data: toBoc(data) }),
    publish(code: Cell) {
      libraries[hashOf(code)] = toBoc(code);
      return libraryCell(code);
    },
  };
}
