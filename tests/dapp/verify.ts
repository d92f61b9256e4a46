// What a dApp's server does with a signature. Nothing here comes from src/, and Ed25519 is Node's own.
import { createHash, createPublicKey, verify } from 'node:crypto';
import { crc32 } from 'node:zlib';
import { Address, beginCell, Cell, loadStateInit } from '@ton/core';
import { walletVersionOf } from '../devnet/chain/wallets';

/** `ton_addr`, as the SDK's `account` or as the wallet's reply item. */
export interface Signer {
  address: string;
  publicKey?: string;
  walletStateInit: string;
}

export interface Proof {
  timestamp: number;
  domain: { lengthBytes: number; value: string };
  payload: string;
  signature: string;
}

export interface SignedData {
  address: string;
  timestamp: number;
  domain: string;
  signature: string;
  payload:
    | { type: 'text'; text: string }
    | { type: 'binary'; bytes: string }
    | { type: 'cell'; schema: string; cell: string };
}

const ED25519_SPKI_PREFIX = Buffer.from('302a300506032b6570032100', 'hex');
const PREFIX = Buffer.from('ffff', 'hex');

const sha256 = (...parts: (Buffer | string)[]) =>
  parts.reduce((hash, part) => hash.update(part), createHash('sha256')).digest();
const bigEndian = (value: number, bytes: number) =>
  Buffer.from(
    BigInt.asUintN(bytes * 8, BigInt(value))
      .toString(16)
      .padStart(bytes * 2, '0'),
    'hex',
  );
const littleEndian = (value: number, bytes: number) => bigEndian(value, bytes).reverse();
const addressBytes = ({ workChain, hash }: Address) => Buffer.concat([bigEndian(workChain, 4), hash]);
const withLength = (data: Buffer) => Buffer.concat([bigEndian(data.length, 4), data]);

function isSigned(hash: Buffer, signature: string, publicKey: Buffer): boolean {
  const key = createPublicKey({ key: Buffer.concat([ED25519_SPKI_PREFIX, publicKey]), format: 'der', type: 'spki' });
  return verify(null, hash, key, Buffer.from(signature, 'base64'));
}

/** The key inside the StateInit. Throws unless that is a standard wallet's, at the address and with the key claimed. */
export function publicKeyOf({ address, publicKey, walletStateInit }: Signer): Buffer {
  const cell = Cell.fromBase64(walletStateInit);
  if (!cell.hash().equals(Address.parse(address).hash)) throw new Error('The StateInit does not hash to the address.');
  const { code, data } = loadStateInit(cell.beginParse());
  const version = walletVersionOf(code);
  if (!version || !data) throw new Error('The StateInit is not that of a standard wallet.');
  const key = data
    .beginParse()
    .skip(version === 'v5r1' ? 65 : 64)
    .loadBuffer(32);
  if (publicKey && publicKey !== key.toString('hex')) throw new Error('The StateInit holds another public key.');
  return key;
}

/** Whether the account signed this proof. The caller checks its domain, payload and age, and gives a `key` that may have changed. */
export function verifyProof(account: Signer, { timestamp, domain, payload, signature }: Proof, key?: Buffer): boolean {
  if (domain.lengthBytes !== Buffer.byteLength(domain.value)) return false;
  const message = sha256(
    'ton-proof-item-v2/',
    addressBytes(Address.parse(account.address)),
    littleEndian(domain.lengthBytes, 4),
    domain.value,
    littleEndian(timestamp, 8),
    payload,
  );
  return isSigned(sha256(PREFIX, 'ton-connect', message), signature, key ?? publicKeyOf(account));
}

function signedHash({ address, timestamp, domain, payload }: SignedData): Buffer {
  const signer = Address.parse(address);
  if (payload.type === 'cell') {
    const labels = domain.split('.').reverse();
    return beginCell()
      .storeUint(0x75569022, 32)
      .storeUint(crc32(payload.schema), 32)
      .storeUint(timestamp, 64)
      .storeAddress(signer)
      .storeStringRefTail(`${labels.join('\0')}\0`)
      .storeRef(Cell.fromBase64(payload.cell))
      .endCell()
      .hash();
  }
  return sha256(
    PREFIX,
    'ton-connect/sign-data/',
    addressBytes(signer),
    withLength(Buffer.from(domain)),
    bigEndian(timestamp, 8),
    payload.type === 'text' ? 'txt' : 'bin',
    withLength(payload.type === 'text' ? Buffer.from(payload.text) : Buffer.from(payload.bytes, 'base64')),
  );
}

/** Whether the key signed this `signData` result. The caller checks its address, domain, payload and age. */
export function verifySignData(result: SignedData, publicKey: Buffer): boolean {
  return isSigned(signedHash(result), result.signature, publicKey);
}
