import { createCipheriv, createHash, randomBytes } from 'node:crypto';
import { argon2id } from 'hash-wasm';
import { type Contents, openBackup, readEnvelope } from '../../src/backup';
import type { WalletApi } from '../../src/extension/api';
import { toAddress } from '../../src/ton';

export const FILE_PASSWORD = 'a password for the file';

/** Far apart at both ends, as real addresses are. */
export const raw = (seed: number | string) => `0:${createHash('sha256').update(String(seed)).digest('hex')}`;
export const shown = (seed: number | string) => toAddress(raw(seed)).toString({ bounceable: false });

export const named = (name: string, seed: number | string = name, network = 'mainnet') =>
  ({ network, address: raw(seed), name }) as Contents['contacts'][number];

export const NOTHING: Contents = {
  contacts: [],
  endpoints: [],
  accounts: [],
  settings: [],
  contracts: [],
  blocked: [],
  hidden: [],
  tokens: [],
};

export const ORDERS = {
  target: { address: raw('shop') },
  fileName: 'orders.tlb',
  source: 'order#0000002a amount:Coins = InternalMsgBody;',
};

/** Something of every kind. */
export const SAMPLE: Contents = {
  contacts: [named('Ann'), named('Борис 🐻', 'Boris', 'testnet')],
  endpoints: [
    { name: 'testnet/toncenter', url: 'https://node.example/ton' },
    { name: 'ipfsGateway', url: 'https://gateway.example/ipfs/' },
  ],
  accounts: [named('Savings'), { ...named('Treasury'), multisig: true }],
  settings: [
    { name: 'autoLockMinutes', value: 60 },
    { name: 'currency', value: 'EUR' },
    { name: 'appearInPickers', value: true },
  ],
  contracts: [ORDERS],
  blocked: ['evil.example', 'localhost:3000'],
  hidden: [{ address: raw('token') }, { address: raw('collection'), except: [raw('item')] }],
  tokens: [
    { network: 'mainnet', address: raw('coin'), kind: 'added' },
    { network: 'mainnet', address: raw('coin'), kind: 'pinned' },
    { network: 'testnet', address: raw('coin'), kind: 'added' },
  ],
};

export async function restoreOf(wallet: WalletApi, chosen: Partial<Contents>) {
  return { chosen: { ...NOTHING, ...chosen }, revision: (await wallet.backupContents()).revision };
}

export const opened = async (file: string | Uint8Array, password = FILE_PASSWORD) =>
  openBackup(readEnvelope(Buffer.from(file)), password);

export function withChecksum(header: string, data: string): string {
  const checksum = createHash('sha256')
    .update(header + data)
    .digest('hex');
  return `${header}checksum=${checksum};data=${data};`;
}

/** A file with any contents, written from docs/backup.md as a stranger would, and cheap to open. */
export async function forged(contents: object | string): Promise<string> {
  const plain = typeof contents === 'string' ? contents : JSON.stringify({ ...NOTHING, ...contents });
  const [salt, nonce] = [randomBytes(16), randomBytes(12)];
  const cost = { memorySize: 8, iterations: 1, parallelism: 1 };
  const key = await argon2id({ password: FILE_PASSWORD, salt, ...cost, hashLength: 32, outputType: 'binary' });
  const length = Buffer.alloc(Buffer.byteLength(plain) + 28).toString('base64').length;
  const header = `LoupeBackup=1;argon2id=8,1,1;salt=${salt.toString('base64')};length=${length};`;
  const cipher = createCipheriv('aes-256-gcm', key, nonce).setAAD(Buffer.from(header));
  const sealed = Buffer.concat([nonce, cipher.update(plain), cipher.final(), cipher.getAuthTag()]);
  return withChecksum(header, sealed.toString('base64'));
}
