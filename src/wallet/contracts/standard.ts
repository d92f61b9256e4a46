import { type Cell, Dictionary, type Slice } from '@ton/core';
import { WalletContractV3R1 } from '@ton/ton/dist/wallets/WalletContractV3R1.js';
import { WalletContractV3R2 } from '@ton/ton/dist/wallets/WalletContractV3R2.js';
import { WalletContractV4 } from '@ton/ton/dist/wallets/WalletContractV4.js';
import { WalletContractV5R1 } from '@ton/ton/dist/wallets/WalletContractV5R1.js';
import { NETWORK_IDS } from '../../ton';
import {
  type Identity,
  type RequestTerms,
  SIGNATURE_BITS,
  type Sign,
  seqnoAfter,
  type WalletContract,
} from './contract';

/** Of v3 and v4 wallets, on both networks. */
export const DEFAULT_WALLET_ID = 698983191;

const V5_CLIENT_CONTEXT = 0x80000000;
const SIGNED_INTERNAL = 0x73696e74;
// Seqno, wallet id and public key.
const HEADER_BITS = 32 + 32 + 256;
// A v4 wallet tells the plugin that it was removed, and this pays for that message.
const PLUGIN_NOTICE_VALUE = 10_000_000n;

const hashHex = (key: bigint): string => BigInt.asUintN(256, key).toString(16).padStart(64, '0');

const keysIn = (data: Slice, keyBits: number, valueBits: number): bigint[] =>
  data.loadDict(Dictionary.Keys.BigUint(keyBits), Dictionary.Values.BitString(valueBits)).keys();

function signing(
  { seqno, timeout, sendMode, messages }: RequestTerms,
  sign: Sign,
): Omit<RequestTerms, 'relayed' | 'spender'> & { signer(request: Cell): Promise<Buffer> } {
  return { seqno, timeout, sendMode, messages, signer: (request) => sign(request.hash(), request) };
}

// The library takes the id as two signed halves, which it joins by XOR.
const v5At = ({ publicKey, walletId }: Identity): WalletContractV5R1 =>
  WalletContractV5R1.create({ publicKey, walletId: { networkGlobalId: walletId | 0, context: 0 } });

export const v5r1: WalletContract = {
  maxMessages: 255,
  relaying: true,
  spenders: {
    kind: 'extension',
    in: (data) => keysIn(data.skip(1 + HEADER_BITS), 256, 1).map((hash) => `0:${hashHex(hash)}`),
  },
  usualId: (network) => (Number(NETWORK_IDS[network]) ^ V5_CLIENT_CONTEXT) >>> 0,
  bitsBeforeSeqno: 1,
  init: (identity) => v5At(identity).init,
  request(identity, terms, sign) {
    const [wallet, common] = [v5At(identity), signing(terms, sign)];
    return terms.spender
      ? wallet.createRequest({ ...common, actions: [{ type: 'removeExtension', address: terms.spender }] })
      : wallet.createTransfer({ ...common, authType: terms.relayed ? 'internal' : 'external' });
  },
  seqnoAsked: (body, external) =>
    external || (body.remainingBits >= 32 && body.preloadUint(32) === SIGNED_INTERNAL)
      ? seqnoAfter(32, body)
      : undefined,
};

const beforeV5 = {
  maxMessages: 4,
  usualId: () => DEFAULT_WALLET_ID,
  bitsBeforeSeqno: 0,
  seqnoAsked: (body, external) => (external ? seqnoAfter(SIGNATURE_BITS, body) : undefined),
} satisfies Partial<WalletContract>;

const v4At = (identity: Identity): WalletContractV4 => WalletContractV4.create({ workchain: 0, ...identity });

export const v4r2: WalletContract = {
  ...beforeV5,
  spenders: {
    kind: 'plugin',
    in: (data) =>
      keysIn(data.skip(HEADER_BITS), 8 + 256, 0).map((id) => `${BigInt.asIntN(8, id >> 256n)}:${hashHex(id)}`),
  },
  init: (identity) => v4At(identity).init,
  request(identity, terms, sign) {
    const [wallet, common] = [v4At(identity), signing(terms, sign)];
    return terms.spender
      ? wallet.createRequest({
          ...common,
          action: { type: 'removePlugin', address: terms.spender, forwardAmount: PLUGIN_NOTICE_VALUE },
        })
      : wallet.createTransfer(common);
  },
};

function v3(revision: typeof WalletContractV3R1 | typeof WalletContractV3R2): WalletContract {
  return {
    ...beforeV5,
    init: (identity) => revision.create({ workchain: 0, ...identity }).init,
    request: (identity, terms, sign) =>
      revision.create({ workchain: 0, ...identity }).createTransfer(signing(terms, sign)),
  };
}

export const v3r2 = v3(WalletContractV3R2);
export const v3r1 = v3(WalletContractV3R1);
