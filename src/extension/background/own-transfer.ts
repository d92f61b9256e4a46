import { encode } from '../../storage';
import { sha256 } from '../../ton';
import type { Account, TransferIntent } from '../../wallet';
import type { OwnTransfer } from '../api';
import type { Core } from './core';

/** A multisig's payment is an order, and an order is a message from one of its members' wallets. */
async function throughMember({ chainOf, records }: Core, holder: Account, asked: OwnTransfer): Promise<TransferIntent> {
  const { approval, newOrder } = await import('../../multisig');
  const { messages, validUntil, approveOrder, signerId } = asked;
  const chain = chainOf(holder.network);
  const request = { holder, accounts: (await records.accounts.read()).accounts, signerId };
  const { account, message } = await (approveOrder
    ? approval(chain, request, approveOrder)
    : newOrder(chain, request, messages, validUntil));
  const holding = { accountId: holder.id, asked: sha256(encode(asked)).toString('hex') };
  return { kind: 'transfer', account, delivery: 'broadcast', messages: [message], validUntil, holder: holding };
}

/** What has to be signed for `holder` to do what one of Loupe's own screens asks. */
export async function ownIntent(core: Core, holder: Account, asked: OwnTransfer): Promise<TransferIntent> {
  if (holder.multisig) return throughMember(core, holder, asked);
  const { messages, removeSpender, validUntil, gasless } = asked;
  const delivery = gasless ? 'relay' : 'broadcast';
  return { kind: 'transfer', account: holder, delivery, gasless, messages, removeSpender, validUntil };
}
