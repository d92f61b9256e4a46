import type { RawAddress } from '../ton';
import { fiatValue } from './amounts';
import type { JettonHolding, Token } from './assets';
import type { TokenChoice } from './token-choices';

export interface SortedHoldings {
  /** Pinned ones first, then the most valuable. */
  verified: JettonHolding[];
  /** Pinned ones first, then added ones, and scams last. */
  unverified: JettonHolding[];
  hidden: JettonHolding[];
}

const UNPINNED = Number.MAX_SAFE_INTEGER;

export function valueOfHolding({ balance, token, price }: JettonHolding): number | undefined {
  return price === undefined ? undefined : fiatValue(balance, token, price);
}

function byImportance(a: JettonHolding, b: JettonHolding): number {
  return (
    (a.pin ?? UNPINNED) - (b.pin ?? UNPINNED) ||
    Number(a.token.trust === 'scam') - Number(b.token.trust === 'scam') ||
    (valueOfHolding(b) ?? 0) - (valueOfHolding(a) ?? 0) ||
    Number(b.added ?? false) - Number(a.added ?? false) ||
    a.token.name.localeCompare(b.token.name)
  );
}

/** `choices` are of the holdings' network. */
export function withChoices(holdings: JettonHolding[], choices: TokenChoice[]): JettonHolding[] {
  const chosen = (wanted: TokenChoice['kind']): RawAddress[] =>
    choices.flatMap(({ kind, address }) => (kind === wanted ? address : []));
  const [added, pinned] = [chosen('added'), chosen('pinned')];
  return holdings.map((holding) => {
    const { master } = holding.token;
    return { ...holding, added: added.includes(master) || undefined, pin: pinned.indexOf(master) + 1 || undefined };
  });
}

/** Empty jetton wallets, which stay on the chain for years, are left out unless added or pinned. Hiding outranks both. */
export function sortHoldings(holdings: JettonHolding[], hidden: ReadonlySet<RawAddress>): SortedHoldings {
  const held = holdings.filter(({ balance, added, pin }) => balance > 0n || added || pin).sort(byImportance);
  const shown = held.filter(({ token }) => !hidden.has(token.master));
  return {
    verified: shown.filter(({ token }) => token.trust === 'verified'),
    unverified: shown.filter(({ token }) => token.trust !== 'verified'),
    hidden: held.filter(({ token }) => hidden.has(token.master)),
  };
}

/** A token that only toncenter has named keeps what tonapi last said of it, unless toncenter calls it a scam. */
export function withLastVerdict(token: Token, rated: ReadonlyMap<RawAddress, Token>): Token {
  const last = token.unrated && token.trust !== 'scam' ? rated.get(token.master) : undefined;
  return last ? { ...last, unrated: true } : token;
}
