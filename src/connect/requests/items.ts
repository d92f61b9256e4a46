import type { Chain } from '../../chain';
import { jettonWalletAddress, jettonWalletData, nftData, seemsOwnedBy } from '../../tokens';
import type { RawAddress } from '../../ton';
import {
  type Account,
  jettonTransferMessage,
  nftTransferMessage,
  type OutgoingMessage,
  type TokenTransfer,
} from '../../wallet';
import { badField } from '../protocol-error';
import { type Fields, optional, readAddress, readAmount, readCell, readObject } from './fields';
import { readMessage } from './message';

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

/** Without an API key each get-method takes a second, while one request reads the data of many items. */
async function evidentlyOwned(items: Item[], owner: RawAddress, chain: Chain): Promise<Set<RawAddress>> {
  const nfts = items.flatMap((item) => (item.type === 'nft' ? item.address : []));
  const states = nfts.length > 1 ? await chain.accountStates(nfts) : [];
  return new Set(states.filter(({ data }) => data && seemsOwnedBy(data, owner)).map(({ address }) => address));
}

/** Builds the items' messages, checking on the chain that the account has what they move, all items taken together. */
export async function messagesOf(items: Item[], account: Account, chain: Chain): Promise<OutgoingMessage[]> {
  const jettons = new Map<RawAddress, { wallet: RawAddress; left: bigint }>();
  const sentNfts = new Set<RawAddress>();
  const owned = await evidentlyOwned(items, account.address, chain);

  async function holding(master: RawAddress, field: string): Promise<{ wallet: RawAddress; left: bigint }> {
    const wallet = await jettonWalletAddress(chain, master, account.address);
    if (!wallet) throw badField(`${field}.master`, 'is not a jetton master');
    const data = await jettonWalletData(chain, wallet);
    // A master can name any address, such as the user's wallet for a more valuable jetton.
    if (data && (data.master !== master || data.owner !== account.address)) {
      throw badField(`${field}.master`, 'names a jetton wallet that belongs to another jetton or owner');
    }
    return { wallet, left: data?.balance ?? 0n };
  }

  async function messageOf(item: Item): Promise<OutgoingMessage> {
    if (item.type === 'ton') return item.message;
    const { field, transfer, givenRecipient } = item;
    if (item.type === 'nft') {
      if (sentNfts.has(item.address)) throw badField(`${field}.nftAddress`, 'is sent twice');
      if (!owned.has(item.address) && (await nftData(chain, item.address))?.owner !== account.address) {
        throw badField(`${field}.nftAddress`, 'is not an NFT that the connected account owns');
      }
      sentNfts.add(item.address);
      return { ...nftTransferMessage(item.address, transfer, account.network), givenRecipient };
    }
    const { wallet, left } = jettons.get(item.master) ?? (await holding(item.master, field));
    if (item.amount > left) throw badField(`${field}.amount`, 'is above the account’s jetton balance');
    jettons.set(item.master, { wallet, left: left - item.amount });
    return { ...jettonTransferMessage(wallet, item.amount, transfer, account.network), givenRecipient };
  }

  const messages: OutgoingMessage[] = [];
  // One at a time, so that a long list cannot crowd an open review out of the rate limit.
  for (const item of items) messages.push(await messageOf(item));
  return messages;
}
