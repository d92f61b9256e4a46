import { Address, beginCell, Cell, toNano } from '@ton/core';
import type { Devnet } from '../devnet';

// BIP39's public test phrases: never send real funds to them.
export const ANCHOR = `${'abandon '.repeat(11)}about`;
export const SIGNING = `${'zoo '.repeat(11)}wrong`;
export const CHANGED = `${ANCHOR} ${SIGNING}`;
export const ANCHOR_KEY = '7952e94118f34607c75e23258dd9220d66ccac5a3ee074125c25068e8107bfbf';
export const SIGNING_KEY = '5d6320a0546c2df0908f0477e1ade79226faf854d041548f846b58872de5213e';
export const TELEGRAM_ADDRESS = Address.parse('0:f8776a73afe5b88f3875c0e779d87aec1fbad16a0ce44943c2dff8c280cc662b');

/** The anchor's wallet with this key in force. Without the config's code, which is in the conformance data, it cannot run. */
export function storeTelegramWallet(devnet: Devnet, publicKey: string, revision = 0) {
  const data = beginCell().storeUint(revision, 8).storeUint(3, 32).storeUint(0x7fff7f11, 32);
  data.storeBuffer(Buffer.from(publicKey, 'hex'));
  return devnet.deploy({ code: Cell.EMPTY, data: data.endCell(), address: TELEGRAM_ADDRESS, balance: toNano(10) });
}
