import { LoupeError, msg, type Text } from '../../i18n';
import { deriveSeed, mayHavePassword, type PhraseScheme, publicKeyOf, schemesOf } from '../../keys';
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
  return likely.length > 0 ? likely : schemes.filter((scheme) => scheme === 'multi-account');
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
      Array.from({ length: scheme === 'ton' ? 1 : ROUND }, async (_, offset) => {
        const index = from + offset;
        return { scheme, index, publicKey: publicKeyOf(await deriveSeed(words, scheme, { index, password })) };
      }),
    ),
  );
  const { wallets: all, failure } = await walletsOfKeys(
    accounts.map(({ publicKey }) => publicKey),
    ports,
  );

  const likely = likelySchemes(valid, words, password);
  const wallets = accounts.flatMap((account) => {
    const offered = account.index === 0 && likely.includes(account.scheme);
    return all
      .filter(({ publicKey }) => publicKey === account.publicKey)
      .filter(
        ({ funds, unsupported, walletId }) => isInUse(funds) || (offered && !unsupported && walletId === undefined),
      )
      .map((wallet) => ({ ...wallet, ...account }));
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
