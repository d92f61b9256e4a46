import { createHash } from 'node:crypto';
import { type Cell, external, type Message, type MessageRelaxed, SendMode } from '@ton/core';
import { type KeyPair, keyPairFromSeed } from '@ton/crypto';
import { WalletContractV3R1 } from '@ton/ton/dist/wallets/WalletContractV3R1.js';
import { WalletContractV3R2 } from '@ton/ton/dist/wallets/WalletContractV3R2.js';
import { WalletContractV4 } from '@ton/ton/dist/wallets/WalletContractV4.js';
import { WalletContractV5R1 } from '@ton/ton/dist/wallets/WalletContractV5R1.js';
import type { Ledger } from './ledger';

export type Network = 'mainnet' | 'testnet';
export type WalletVersion = 'v5r1' | 'v4r2' | 'v3r2' | 'v3r1';

export const GLOBAL_IDS = { mainnet: -239, testnet: -3 };
const OLDER_WALLETS = { v4r2: WalletContractV4, v3r2: WalletContractV3R2, v3r1: WalletContractV3R1 };

function walletContract(version: WalletVersion, publicKey: Buffer, network: Network) {
  return version === 'v5r1'
    ? WalletContractV5R1.create({ publicKey, walletId: { networkGlobalId: GLOBAL_IDS[network] } })
    : OLDER_WALLETS[version].create({ workchain: 0, publicKey });
}

const WALLET_CODES = (['v5r1', 'v4r2', 'v3r2', 'v3r1'] as const).map((version) => ({
  version,
  code: walletContract(version, Buffer.alloc(32), 'mainnet').init.code,
}));

export function walletVersionOf(code: Cell | null | undefined): WalletVersion | undefined {
  return code ? WALLET_CODES.find((known) => known.code.equals(code))?.version : undefined;
}

export function keyPairNamed(name: string): KeyPair {
  return keyPairFromSeed(createHash('sha256').update(name).digest());
}

/** A wallet whose key the test holds. */
export function openWallet(ledger: Ledger, network: Network, keyPair: KeyPair, version: WalletVersion) {
  const contract = walletContract(version, keyPair.publicKey, network);
  const { address, init } = contract;

  function seqno(): number {
    const data = ledger.stateOf(address).data?.beginParse();
    return data?.skip(version === 'v5r1' ? 1 : 0).loadUint(32) ?? 0;
  }

  /** The signed external message, not sent. */
  async function sign(messages: MessageRelaxed[], validUntil = ledger.now + 300): Promise<Message> {
    const body = await (contract as WalletContractV4).createTransfer({
      messages,
      seqno: seqno(),
      timeout: validUntil,
      secretKey: keyPair.secretKey,
      sendMode: SendMode.PAY_GAS_SEPARATELY | SendMode.IGNORE_ERRORS,
    });
    return external({ to: address, body, init: ledger.stateOf(address).code ? undefined : init });
  }

  const send = async (...messages: MessageRelaxed[]) => ledger.include(await sign(messages));
  return { address, init, version, keyPair, seqno, sign, send };
}

export type TestWallet = ReturnType<typeof openWallet>;
