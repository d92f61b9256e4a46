import type { Chain } from '../../chain';
import { msg } from '../../i18n';
import type { RawAddress } from '../../ton';
import {
  type Account,
  jettonTransferMessage,
  nftTransferMessage,
  type OutgoingMessage,
  type TokenTransfer,
} from '../../wallet';
import { badField } from '../protocol-error';
import { type Fields, optional, readAddress, readAmount, readCell, readObject, refusedBecause } from './fields';
import {
  askJetton,
  askNft,
  type Holdings,
  holdingsIn,
  holdsAll,
  readTokens,
  recallTokens,
  type Wanted,
} from './holdings';
import { readMessage } from './message';

// The review asks for states within this time, and without a key a request of its own would cost it a second.
const SHARING_WAIT_MS = 1_000;

export interface ReadMessages {
  messages: OutgoingMessage[];
  /** To be run while the review opens. Throws a `ProtocolError` if the account no longer holds what they move. */
  confirm?: () => Promise<void>;
}

type Token = { field: string; transfer: TokenTransfer; givenRecipient: string };
type Item =
  | { type: 'ton'; message: OutgoingMessage }
  | ({ type: 'jetton'; master: RawAddress; amount: bigint } & Token)
  | ({ type: 'nft'; address: RawAddress } & Token);

export function readItem(value: unknown, field: string, account: Account): Item {
  const fields = readObject(value, field);
  switch (fields.type) {
    case 'ton':
      return { type: 'ton', message: readMessage(fields, field) };
    case 'jetton':
      return {
        type: 'jetton',
        master: readAddress(fields.master, `${field}.master`).raw,
        amount: readAmount(fields.amount, `${field}.amount`),
        ...readToken(fields, field, 'destination', account),
      };
    case 'nft':
      return {
        type: 'nft',
        address: readAddress(fields.nftAddress, `${field}.nftAddress`).raw,
        ...readToken(fields, field, 'newOwner', account),
      };
    default:
      throw badField(`${field}.type`, 'must be "ton", "jetton" or "nft"');
  }
}

function readToken(fields: Fields, field: string, recipientKey: string, account: Account): Token {
  const maybe = <Value>(key: string, read: (value: unknown, field: string) => Value): Value | undefined =>
    optional(fields[key], `${field}.${key}`, read);
  const recipient = readAddress(fields[recipientKey], `${field}.${recipientKey}`);
  const transfer = {
    recipient: recipient.raw,
    refundTo: maybe('responseDestination', readAddress)?.raw ?? account.address,
    queryId: maybe('queryId', (value, name) => readAmount(value, name, 64)),
    customPayload: maybe('customPayload', readCell),
    forwardAmount: maybe('forwardAmount', readAmount),
    forwardPayload: maybe('forwardPayload', readCell),
    attached: maybe('attachAmount', readAmount),
  };
  return { field, transfer, givenRecipient: recipient.given };
}

function wantedBy(items: Item[]): Wanted {
  const jettons = new Map<RawAddress, bigint>();
  for (const item of items) {
    if (item.type === 'jetton') jettons.set(item.master, (jettons.get(item.master) ?? 0n) + item.amount);
  }
  return { jettons, nfts: items.flatMap((item) => (item.type === 'nft' ? item.address : [])) };
}

/**
 * Builds the items' messages, checking that the account has what they move, all items taken together. If it had all of
 * it a while ago, the review need not wait for the chain, and the check is left to `confirm`.
 */
export async function messagesOf(items: Item[], account: Account, chain: Chain): Promise<ReadMessages> {
  const wanted = wantedBy(items);
  const recalled = await recallTokens(chain, account.address, wanted);
  async function checked(waitMs?: number): Promise<OutgoingMessage[]> {
    const tokens = await readTokens(chain, account.address, recalled, wanted, waitMs);
    return build(items, account, holdingsIn(tokens, wanted), chain);
  }
  const held = holdingsIn(recalled, wanted);
  if (!holdsAll(held, wanted)) return { messages: await checked() };

  const messages = await build(items, account, held, chain);
  async function confirm(): Promise<void> {
    const moved = (await checked(SHARING_WAIT_MS)).findIndex(({ to }, at) => to !== messages[at]?.to);
    if (moved >= 0) throw badField(`items[${moved}].master`, 'now names another jetton wallet');
  }
  return { messages, confirm };
}

/** Asks the chain about whatever is not `held`. */
async function build(items: Item[], account: Account, held: Holdings, chain: Chain): Promise<OutgoingMessage[]> {
  const jettons = new Map(held.jettons);
  const sentNfts = new Set<RawAddress>();

  async function messageOf(item: Item): Promise<OutgoingMessage> {
    if (item.type === 'ton') return item.message;
    const { field, transfer, givenRecipient } = item;
    if (item.type === 'nft') {
      if (sentNfts.has(item.address)) throw badField(`${field}.nftAddress`, 'is sent twice');
      if (!held.nfts.has(item.address)) await askNft(chain, account.address, item.address, field);
      sentNfts.add(item.address);
      return { ...nftTransferMessage(item.address, transfer, account.network), givenRecipient };
    }
    const { wallet, balance } =
      jettons.get(item.master) ?? (await askJetton(chain, account.address, item.master, field));
    if (item.amount > balance)
      throw badField(
        `${field}.amount`,
        'is above the account’s jetton balance',
        refusedBecause(msg('connect.lacksJettons')),
      );
    jettons.set(item.master, { wallet, balance: balance - item.amount });
    return { ...jettonTransferMessage(wallet, item.amount, transfer, account.network), givenRecipient };
  }

  const messages: OutgoingMessage[] = [];
  // One at a time, so that a long list cannot crowd an open review out of the rate limit.
  for (const item of items) messages.push(await messageOf(item));
  return messages;
}
