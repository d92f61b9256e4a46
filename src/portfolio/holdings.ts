import type { RawAddress } from '../ton';
import { fiatValue } from './amounts';
import type { JettonHolding, Token } from './assets';

export interface SortedHoldings {
  /** Most valuable first. */
  verified: JettonHolding[];
  /** Scams last. */
  unverified: JettonHolding[];
  hidden: JettonHolding[];
}

export function valueOfHolding({ balance, token, price }: JettonHolding): number | undefined {
  return price === undefined ? undefined : fiatValue(balance, token, price);
}

function byImportance(a: JettonHolding, b: JettonHolding): number {
  return (
    Number(a.token.trust === 'scam') - Number(b.token.trust === 'scam') ||
    (valueOfHolding(b) ?? 0) - (valueOfHolding(a) ?? 0) ||
    a.token.name.localeCompare(b.token.name)
  );
}

/** Empty jetton wallets, which stay on the chain for years, are left out. */
export function sortHoldings(holdings: JettonHolding[], hidden: ReadonlySet<RawAddress>): SortedHoldings {
  const held = holdings.filter(({ balance }) => balance > 0n).sort(byImportance);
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
