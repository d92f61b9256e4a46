import type { Chain, KeptToken } from '../../chain';
import { msg } from '../../i18n';
import { jettonWalletAddress, jettonWalletData, likelyBalance, nftData, seemsOwnedBy } from '../../tokens';
import type { RawAddress } from '../../ton';
import { badField } from '../protocol-error';
import { refusedBecause } from './fields';

export interface JettonHolding {
  wallet: RawAddress;
  balance: bigint;
}

/** What a request's items move, all taken together. */
export interface Wanted {
  /** By master. */
  jettons: Map<RawAddress, bigint>;
  nfts: RawAddress[];
}

/** Those of the wanted tokens that are known to be held in full. */
export interface Holdings {
  jettons: Map<RawAddress, JettonHolding>;
  nfts: Set<RawAddress>;
}

export function holdingsIn(tokens: KeptToken[], wanted: Wanted): Holdings {
  const held: Holdings = { jettons: new Map(), nfts: new Set() };
  // The newest comes first, and is the one that stays.
  for (const { kind, address, issuer, balance } of tokens.toReversed()) {
    if (kind === 'nft' && balance > 0n) held.nfts.add(address);
    if (kind !== 'jetton' || !issuer) continue;
    const amount = wanted.jettons.get(issuer);
    if (amount !== undefined && amount <= balance) held.jettons.set(issuer, { wallet: address, balance });
  }
  return held;
}

export function holdsAll(held: Holdings, { jettons, nfts }: Wanted): boolean {
  return held.jettons.size === jettons.size && nfts.every((item) => held.nfts.has(item));
}

/** The kept tokens that the items name. One request finds every kind of jetton that is not among them. */
export async function recallTokens(chain: Chain, owner: RawAddress, { jettons, nfts }: Wanted): Promise<KeptToken[]> {
  if (jettons.size + nfts.length === 0) return [];
  const kept = (await chain.keptTokens(owner)).filter(({ kind, address, issuer = '' }) =>
    kind === 'nft' ? nfts.includes(address) : jettons.has(issuer),
  );
  const unknown = [...jettons.keys()].filter((master) => !kept.some(({ issuer }) => issuer === master));
  return unknown.length > 0 ? [...kept, ...(await chain.findJettons(owner, unknown))] : kept;
}

/** Without an API key each get-method takes a second, while one request reads the data of many tokens. */
export async function readTokens(
  chain: Chain,
  owner: RawAddress,
  recalled: KeptToken[],
  { nfts }: Wanted,
  waitMs?: number,
): Promise<KeptToken[]> {
  const others = nfts.filter((item) => !recalled.some(({ address }) => address === item));
  const tokens = [...recalled, ...others.map((address): KeptToken => ({ kind: 'nft', address, balance: 0n }))];
  const addresses = tokens.map(({ address }) => address);
  const states = await chain.accountStates(addresses, waitMs);
  const read = tokens.map((token, at) => {
    const data = states[at]?.data;
    if (!data) return { ...token, balance: 0n };
    const balance = token.kind === 'nft' ? BigInt(seemsOwnedBy(data, owner)) : likelyBalance(data, owner, token.issuer);
    return { ...token, balance: balance ?? 0n };
  });
  const changed = read.filter(({ balance }, at) => balance !== tokens[at]?.balance);
  if (changed.length > 0) await chain.keepTokens(owner, changed);
  return read;
}

/** By get-methods, which have the last word before a site is refused. */
export async function askJetton(
  chain: Chain,
  owner: RawAddress,
  master: RawAddress,
  field: string,
): Promise<JettonHolding> {
  const wallet = await jettonWalletAddress(chain, master, owner);
  if (!wallet) throw badField(`${field}.master`, 'is not a jetton master');
  const data = await jettonWalletData(chain, wallet);
  // A master can name any address, such as the user's wallet for a more valuable jetton.
  if (data && (data.master !== master || data.owner !== owner)) {
    throw badField(
      `${field}.master`,
      'names a jetton wallet that belongs to another jetton or owner',
      refusedBecause(msg('connect.falseToken')),
    );
  }
  return { wallet, balance: data?.balance ?? 0n };
}

export async function askNft(chain: Chain, owner: RawAddress, item: RawAddress, field: string): Promise<void> {
  if ((await nftData(chain, item))?.owner !== owner) {
    throw badField(
      `${field}.nftAddress`,
      'is not an NFT that the connected account owns',
      refusedBecause(msg('connect.lacksNft')),
    );
  }
}
