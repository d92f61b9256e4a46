import { readFileSync } from 'node:fs';
import { Cell, loadMessage, type MessageRelaxed } from '@ton/core';
import { loadOutListExtendedV5R1 } from '@ton/ton/dist/wallets/v5r1/WalletV5R1Actions.js';
import type { Devnet } from '../devnet';

export const nowSeconds = () => Math.floor(Date.now() / 1000);

/** A TON Connect request as it goes over the wire. */
export const rpc = (method: string, params: unknown, id: string | number = '1') => ({
  method,
  params: [JSON.stringify(params)],
  id: String(id),
});

export const payment = (devnet: Devnet, amount = 10_000_000n) => ({
  messages: [{ address: devnet.friend.address.toString({ bounceable: false }), amount: String(amount) }],
});

export const connectRequest = (origin: string, proofPayload?: string) => ({
  manifestUrl: `${origin}/tonconnect-manifest.json`,
  items: [{ name: 'ton_addr' }, ...(proofPayload === undefined ? [] : [{ name: 'ton_proof', payload: proofPayload }])],
});

export const isBroadcast = ({ path }: { path: string }) => /sendBoc|\/v3\/message|\/blockchain\/message$/.test(path);

/** What a v5r1 wallet's external message says. */
export function readSigned(boc: string) {
  const { body, init } = loadMessage(Cell.fromBase64(boc).beginParse());
  const slice = body.beginParse().skip(32 + 32);
  const [validUntil, seqno] = [slice.loadUint(32), slice.loadUint(32)];
  const sends = loadOutListExtendedV5R1(slice) as { mode: number; outMsg: MessageRelaxed }[];
  return { validUntil, seqno, init, sends };
}

const { message, cases } = JSON.parse(readFileSync(new URL('../cases/requests.json', import.meta.url), 'utf8'));

export interface RequestCase {
  name: string;
  method: string;
  params?: unknown;
  rawParams?: unknown[];
  expect: { prompt?: true; code?: number; mentions?: string; note?: string };
}

export const REQUEST_CASES: RequestCase[] = cases;

/** A case with its placeholders filled in. */
export function requestOf({ method, params, rawParams }: RequestCase, devnet: Devnet) {
  const addresses = {
    $WALLET_RAW: devnet.wallet.toRawString(),
    $WALLET_FRIENDLY: devnet.wallet.toString(),
    $JETTON_MASTER: devnet.jettonMaster.toString(),
    $NFT: devnet.nft.toString(),
  };
  function fill(_: string, value: unknown) {
    if (typeof value !== 'string' || !value.startsWith('$')) return value;
    const [, name, number] = value.match(/^(\$[A-Z_]+)(.*)$/)!;
    if (name === '$NOW') return nowSeconds() + Number(number);
    if (name === '$NOW_MS') return Date.now() + Number(number);
    return name === '$REPEAT' ? Array(Number(number)).fill(message) : addresses[name];
  }
  return { method, params: rawParams ?? [JSON.stringify(params, fill)], id: '1' };
}
