import type { Chain } from '../../chain';
import { english, errorText, msg, type Text } from '../../i18n';
import { type Account, checkSendable, MOST_MESSAGES, signerOf, type TransferIntent } from '../../wallet';
import { badField, CODES, ProtocolError } from '../protocol-error';
import { checkSigner, type Fields, isAbsent, optional, readList, refusedBecause } from './fields';
import { messagesOf, type ReadMessages, readItem } from './items';
import { readMessage } from './message';

const MILLISECONDS_ABOVE = 1e11;

export interface TransferPorts {
  chain: Chain;
  /** Unix seconds by the device, and by the services. */
  deviceTime(): number;
  serviceTime(): Promise<number>;
  /** A link's request can wait on the bridge or for the password, so being late is not the site's own mistake. */
  mayHaveWaited?: boolean;
}

/** `sendTransaction` and `signMessage`. Plain messages need no network, so their review never waits for it. */
export async function readTransfer(
  fields: Fields,
  account: Account,
  delivery: TransferIntent['delivery'],
  ports: TransferPorts,
): Promise<{ intent: TransferIntent } & Pick<ReadMessages, 'confirm'>> {
  const { lacks } = signerOf(account);
  if (delivery === 'relay' && lacks.relaying)
    throw new ProtocolError(CODES.notSupported, 'signMessage needs a v5r1 account', refusedBecause(lacks.relaying));
  checkSigner(fields, account);
  const validUntil = optional(fields.valid_until ?? fields.validUntil, 'valid_until', readDeadline);
  // The device's clock may be ahead, so it only decides whether the services are worth asking.
  if (validUntil !== undefined && validUntil <= ports.deviceTime() && validUntil <= (await ports.serviceTime())) {
    throw badField('valid_until', 'has passed', ports.mayHaveWaited ? msg('approvals.expiredSite') : undefined);
  }
  const { messages, confirm } = await readMessages(fields, account, ports.chain);
  const intent: TransferIntent = { kind: 'transfer', account, delivery, messages, validUntil };
  const unsendable = (cause: Text, forUser?: Text): ProtocolError =>
    badField('messages (with their payload and stateInit)', english(cause), forUser);
  if (lacks.extraCurrencies && messages.some(({ extraCurrencies = {} }) => Object.keys(extraCurrencies).length > 0))
    throw unsendable(lacks.extraCurrencies, refusedBecause(lacks.extraCurrencies));
  await checkSendable(intent).catch((error: unknown) => {
    throw unsendable(errorText(error));
  });
  return { intent, confirm };
}

function readDeadline(value: unknown, field: string): number {
  const time = typeof value === 'string' && /^\d{1,16}$/.test(value) ? Number(value) : value;
  if (typeof time !== 'number' || !Number.isFinite(time)) throw badField(field, 'must be a number of Unix seconds');
  return Math.floor(time > MILLISECONDS_ABOVE ? time / 1000 : time);
}

async function readMessages({ messages, items }: Fields, account: Account, chain: Chain): Promise<ReadMessages> {
  const signer = signerOf(account);
  const max = signer.maxMessages;
  // Where no account could sign so many, that is the site's own mistake.
  const tooMany = (count: number): Text | undefined =>
    count > MOST_MESSAGES ? undefined : refusedBecause(signer.tooMany(count));
  if (isAbsent(items))
    return {
      messages: readList(messages, 'messages', max, tooMany).map((value, at) => readMessage(value, `messages[${at}]`)),
    };
  if (!isAbsent(messages)) throw badField('items', 'cannot be given together with messages');
  const read = readList(items, 'items', max, tooMany).map((value, at) => readItem(value, `items[${at}]`, account));
  return messagesOf(read, account, chain);
}
