import { LoupeError, msg, type Text } from '../../i18n';
import { anchorKeyOf, deriveSeed, mayHavePassword, type PhraseScheme, publicKeyOf, schemesOf } from '../../keys';
import { contractOf } from '../account-contract';
import { isInUse } from './funds';
import { type DiscoveryPorts, type KeyWallet, walletsOfKeys } from './key-wallets';

const ROUND = 5;
/** A service that calls every address used must not keep the search going for ever. */
const MAX_ACCOUNTS = 200;

/** Where a search goes on: the schemes whose accounts have not run out. */
export interface SearchCursor {
  from: number;
  schemes: PhraseScheme[];
}

export type PhraseWallet = KeyWallet & { scheme: PhraseScheme; index: number };

export interface SearchRound<Wallet> {
  wallets: Wallet[];
  /** How many accounts it looked at. */
  checked: number;
  next?: SearchCursor;
  /** Why wallets may have been missed. */
  failure?: Text;
  mayHavePassword: boolean;
}

/**
 * The schemes whose first account is offered even when empty. One text in 256 passes each checksum by chance, so a
 * scheme that is unlikely for these words has to show funds.
 */
function likelySchemes(schemes: PhraseScheme[], words: string[], password?: string): PhraseScheme[] {
  const likely = schemes.filter(
    (scheme) =>
      scheme === 'bip39' ||
      (scheme === 'ton' && (words.length === 24 || Boolean(password) || schemes.includes('bip39'))),
  );
  return likely.length > 0
    ? likely
    : schemes.filter((scheme) => scheme === 'multi-account' || (scheme === 'two-halves' && schemes.length === 1));
}

/** Whether a first account's wallet is listed even when it is empty. */
function isUsual(wallet: KeyWallet, scheme: PhraseScheme, words: string[]): boolean {
  if (wallet.unsupported || wallet.walletId !== undefined) return false;
  const { madeFrom } = contractOf(wallet);
  return !madeFrom || scheme === 'two-halves' || (madeFrom.scheme === scheme && madeFrom.words === words.length);
}

/** Looks at the next five accounts of each scheme. A scheme has run out once its last four are unused. */
export async function searchPhrase(
  { words, password, cursor }: { words: string[]; password?: string; cursor?: SearchCursor },
  ports: DiscoveryPorts,
): Promise<SearchRound<PhraseWallet>> {
  const valid = await schemesOf(words, password);
  const from = cursor?.from ?? 0;
  const schemes = valid.filter(
    (scheme) => cursor?.schemes.includes(scheme) ?? (scheme !== 'ledger-testnet' || ports.network === 'testnet'),
  );
  const accounts = await Promise.all(
    schemes.flatMap((scheme) =>
      Array.from({ length: scheme === 'ton' || scheme === 'two-halves' ? 1 : ROUND }, async (_, offset) => {
        const index = from + offset;
        const publicKey = publicKeyOf(await deriveSeed(words, scheme, { index, password }));
        return { scheme, index, key: { publicKey, ...(await anchorKeyOf(words, scheme)) } };
      }),
    ),
  );
  const { wallets: all, failure } = await walletsOfKeys(
    accounts.map(({ key }) => key),
    ports,
  );

  const likely = likelySchemes(valid, words, password);
  const wallets = accounts.flatMap(({ scheme, index, key }) => {
    const offered = index === 0 && likely.includes(scheme);
    return all
      .filter(({ publicKey }) => publicKey === key.publicKey)
      .filter((wallet) => isInUse(wallet.funds) || (offered && isUsual(wallet, scheme, words)))
      .map((wallet) => ({ ...wallet, scheme, index }));
  });
  if (!cursor && wallets.length === 0) {
    const count = words.length;
    throw failure
      ? new LoupeError('phrase-unchecked', msg('keys.shortPhraseUnchecked', { count, reason: failure }))
      : new LoupeError('phrase-checksum', msg('keys.shortPhraseUnused', { count }));
  }

  const open = schemes.filter((scheme) => wallets.some((wallet) => wallet.scheme === scheme && wallet.index > from));
  const cutOff = open.length > 0 && from + ROUND >= MAX_ACCOUNTS;
  return {
    wallets,
    checked: accounts.length,
    next: open.length > 0 && !cutOff ? { from: from + ROUND, schemes: open } : undefined,
    failure: failure ?? (cutOff ? msg('wallet.searchCutOff', { count: MAX_ACCOUNTS }) : undefined),
    mayHavePassword: !password && (await mayHavePassword(words)),
  };
}
