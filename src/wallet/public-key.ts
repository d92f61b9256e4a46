import { beginCell, type Cell, contractAddress, type Slice } from '@ton/core';
import type { AccountState } from '../chain';
import { codeHashOf, knownContract } from '../registry';
import { toAddress, toCell } from '../ton';

/** A wallet's data: each field's bits, and its value at deployment unless it never changes. */
type Layout = ({ bits: number; initially?: number } | 'key')[];

const SEQNO = { bits: 32, initially: 0 };
const WALLET_ID = { bits: 32 };
const DICTIONARY = { bits: 1, initially: 0 };

// Highload wallets are left out: services run them, and read no encrypted comments.
const LAYOUTS: Record<string, Layout> = {
  'v1, v2': [SEQNO, 'key'],
  v3: [SEQNO, WALLET_ID, 'key'],
  v4: [SEQNO, WALLET_ID, 'key', DICTIONARY],
  'v5 beta': [{ bits: 33, initially: 0 }, { bits: 80 }, 'key', DICTIONARY],
  v5r1: [{ bits: 1, initially: 1 }, SEQNO, WALLET_ID, 'key', DICTIONARY],
  Telegram: [{ bits: 8, initially: 0 }, SEQNO, WALLET_ID, 'key'],
};
const KEY_BITS = 256;

/**
 * The key in a standard wallet's state, in hex. A service could put any key there, so it counts only if the wallet
 * that this key deploys has this very address.
 */
export function provenPublicKey({ address, code, data }: AccountState): string | undefined {
  if (!code || !data) return undefined;
  const [codeCell, dataCell, expected] = [toCell(code), toCell(data), toAddress(address)];
  if (knownContract(codeHashOf(codeCell))?.role !== 'wallet' || dataCell.isExotic) return undefined;
  return Object.values(LAYOUTS)
    .filter((layout) => bitsOf(layout) === dataCell.bits.length)
    .map((layout) => atDeployment(layout, dataCell.beginParse()))
    .find(({ data }) => contractAddress(expected.workChain, { code: codeCell, data }).equals(expected))?.key;
}

function bitsOf(layout: Layout): number {
  return layout.reduce((sum, field) => sum + (field === 'key' ? KEY_BITS : field.bits), 0);
}

function atDeployment(layout: Layout, current: Slice): { key: string; data: Cell } {
  const data = beginCell();
  let key = '';
  for (const field of layout) {
    const { bits, initially } = field === 'key' ? { bits: KEY_BITS, initially: undefined } : field;
    const value = current.loadUintBig(bits);
    if (field === 'key') key = value.toString(16).padStart(KEY_BITS / 4, '0');
    data.storeUint(initially ?? value, bits);
  }
  return { key, data: data.endCell() };
}
