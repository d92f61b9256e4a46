import { type Builder, beginCell } from '@ton/core';
import { LoupeError, msg } from '../i18n';
import { type TonName, WALLET_RECORD } from '../tokens';
import { type RawAddress, toAddress } from '../ton';
import { type Account, callMessage, nftTransferMessage, type OutgoingMessage } from '../wallet';
import { type NameReader, readNames } from './read';
import { holderOf } from './standing';

export type NameAction = 'renew' | 'link';

/** The name keeps what its gas leaves of this, towards its rent. */
const RECORD_CHANGE_COINS = 15_000_000n;
/** A transfer first fills the name's own balance, which a year's rent has eaten into. The rest comes back. */
const TRANSFER_COINS = 200_000_000n;
const CHANGE_RECORD = 0x4eb1f0f9;

function change(key: bigint): Builder {
  return beginCell().storeUint(CHANGE_RECORD, 32).storeUint(0, 64).storeUint(key, 256);
}

/**
 * An empty message renews too, but it is a bid if an auction has begun by the time it lands. These two only bounce then:
 * deleting a record that is not there, or, where that would fail or delete something, handing the name to its own owner.
 */
export function renewalOf({ address, records }: TonName, owner: Account): OutgoingMessage {
  if (records && !records.hasZero)
    return callMessage(address, RECORD_CHANGE_COINS, change(0n).endCell(), owner.network);
  const toItself = { recipient: owner.address, refundTo: owner.address, forwardAmount: 0n, attached: TRANSFER_COINS };
  return nftTransferMessage(address, toItself, owner.network);
}

/** Sets the wallet record and no other. It renews the name too. */
function linkOf({ address }: TonName, owner: Account): OutgoingMessage {
  const record = beginCell().storeUint(WALLET_RECORD.tag, 16).storeAddress(toAddress(owner.address)).storeUint(0, 8);
  return callMessage(address, RECORD_CHANGE_COINS, change(WALLET_RECORD.key).storeRef(record).endCell(), owner.network);
}

/** Reads the names again, since a screen may be old. Refuses all of them unless the account holds each. */
export async function nameMessages(
  chain: NameReader,
  account: Account,
  action: NameAction,
  addresses: RawAddress[],
): Promise<OutgoingMessage[]> {
  const { names } = await readNames(chain, addresses);
  if (names.length < new Set(addresses).size) throw new LoupeError('name-unread', msg('names.noState'));
  const now = await chain.now();
  const lost = names.find((name) => holderOf(name, now) !== account.address);
  if (lost) throw new LoupeError('name-not-held', msg('names.notHeld', { name: lost.name }));
  return names.map((name) => (action === 'renew' ? renewalOf : linkOf)(name, account));
}
