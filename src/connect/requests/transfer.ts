import type { Chain } from '../../chain';
import { english, errorText } from '../../i18n';
import { type Account, checkSendable, keyOf, maxMessagesOf, type TransferIntent } from '../../wallet';
import { badField, CODES, ProtocolError } from '../protocol-error';
import { checkSigner, type Fields, isAbsent, optional, readList } from './fields';
import { messagesOf, type ReadMessages, readItem } from './items';
import { readMessage } from './message';

const MILLISECONDS_ABOVE = 1e11;

export interface TransferPorts {
  chain: Chain;
  /** Unix seconds by the device, and by the services. */
  deviceTime(): number;
  serviceTime(): Promise<number>;
}

/** `sendTransaction` and `signMessage`. Plain messages need no network, so their review never waits for it. */
export async function readTransfer(
  fields: Fields,
  account: Account,
  delivery: TransferIntent['delivery'],
  ports: TransferPorts,
): Promise<{ intent: TransferIntent } & Pick<ReadMessages, 'confirm'>> {
  if (delivery === 'relay' && keyOf(account).version !== 'v5r1') {
    throw new ProtocolError(CODES.notSupported, 'signMessage needs a v5r1 account');
  }
  checkSigner(fields, account);
  const validUntil = optional(fields.valid_until ?? fields.validUntil, 'valid_until', readDeadline);
  // The device's clock may be ahead, so it only decides whether the services are worth asking.
  if (validUntil !== undefined && validUntil <= ports.deviceTime() && validUntil <= (await ports.serviceTime())) {
    throw badField('valid_until', 'has passed');
  }
  const { messages, confirm } = await readMessages(fields, account, ports.chain);
  const intent: TransferIntent = { kind: 'transfer', account, delivery, messages, validUntil };
  await checkSendable(intent).catch((error: unknown) => {
    throw badField('messages (with their payload and stateInit)', `${english(errorText(error))}`);
  });
  return { intent, confirm };
}

function readDeadline(value: unknown, field: string): number {
  const time = typeof value === 'string' && /^\d{1,16}$/.test(value) ? Number(value) : value;
  if (typeof time !== 'number' || !Number.isFinite(time)) throw badField(field, 'must be a number of Unix seconds');
  return Math.floor(time > MILLISECONDS_ABOVE ? time / 1000 : time);
}

async function readMessages({ messages, items }: Fields, account: Account, chain: Chain): Promise<ReadMessages> {
  const max = maxMessagesOf(keyOf(account));
  if (isAbsent(items))
    return { messages: readList(messages, 'messages', max).map((value, at) => readMessage(value, `messages[${at}]`)) };
  if (!isAbsent(messages)) throw badField('items', 'cannot be given together with messages');
  const read = readList(items, 'items', max).map((value, at) => readItem(value, `items[${at}]`, account));
  return messagesOf(read, account, chain);
}
