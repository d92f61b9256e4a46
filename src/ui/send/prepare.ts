import type { OwnTransfer } from '../../extension/api';
import { chainOf, wallet } from '../../extension/platform';
import { quoteGasless } from '../../gasless';
import { buildSend, type Draft, gaslessSendOf, type Send } from '../../send';
import type { Account, OutgoingMessage } from '../../wallet';
import { indexerOf } from '../chain-data';
import { withGas } from '../forms';

async function withFixedAmount(account: Account, message: OutgoingMessage): Promise<OutgoingMessage> {
  if (!message.wholeBalance) return message;
  // The coins that come with an order pay its fees.
  if (account.multisig) return { ...message, wholeBalance: undefined };
  const { mostToSend } = await import('../../evidence');
  const amount = await mostToSend(account, message, { chain: chainOf(account.network, 'urgent') });
  return { ...message, amount, wholeBalance: undefined };
}

/** With its comment encrypted, if the form says so. */
export async function withEncryption<Terms extends Omit<Send, 'parcel'>>(
  account: Account,
  draft: Draft,
  terms: Terms,
): Promise<Terms> {
  if (!draft.encrypted) return terms;
  return {
    ...terms,
    comment: '',
    encryptedComment: await wallet.encryptComment(account.id, terms.to.address, terms.comment),
  };
}

/** What a checked form asks the user to approve. */
export async function prepareTransfer(
  account: Account,
  draft: Draft,
  given: Send,
  feeInToken: boolean,
): Promise<OwnTransfer> {
  const { id, network } = account;
  const send = await withEncryption(account, draft, given);
  const deadline = draft.link?.expiresAt;
  if (feeInToken && send.parcel.kind === 'jetton') {
    const quote = await quoteGasless(
      account,
      gaslessSendOf(send, send.parcel),
      {
        config: () => wallet.relayerConfig(network),
        estimate: (_, master, message) => wallet.relayerEstimate(id, master, message),
      },
      () => chainOf(network, 'urgent').now(),
    );
    return { ...quote, validUntil: Math.min(quote.validUntil, deadline ?? quote.validUntil) };
  }
  const message = await buildSend(account, send, indexerOf(network));
  const funded = send.parcel.kind === 'coin' ? withFixedAmount : withGas;
  return { messages: [await funded(account, message)], validUntil: deadline };
}
