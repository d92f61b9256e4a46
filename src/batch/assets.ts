import { asLabel, LoupeError, msg } from '../i18n';
import type { JettonHolding } from '../portfolio';
import { WELL_KNOWN_JETTONS } from '../registry';
import { CURRENCIES } from '../settings';
import { COIN, type Network, parseAddress, type RawAddress, USDT } from '../ton';
import { type AssetId, COIN_ID } from './batch';
import { headingOf } from './sheet/headings';

const COIN_NAMES = [COIN, 'GRAMS', 'TON', 'Toncoin', 'ТОН'];
const DOLLAR = /^(?:\$|US\$|USD)$/i;

const symbolKey = (written: string): string =>
  written
    .normalize('NFKC')
    .replace(/^[\s([]+|[\s)\].]+$/g, '')
    .toUpperCase();

export interface AssetBook {
  /** Whether the words could be naming an asset, held or not. */
  isAsset(written: string): boolean;
  /** The unit that a heading such as "Amount (USDT)" gives its column. */
  unitIn(heading: string): string | undefined;
  /** The one asset that a row's cell and units all name, or the list's own. Throws unless the account holds it. */
  resolve(cell: string, units: string[]): AssetId;
}

/** A well-known symbol means that token, whatever else in the account has taken the same one. */
export function assetBook(holdings: JettonHolding[], network: Network, chosen: AssetId): AssetBook {
  const known = new Map(COIN_NAMES.map((name) => [symbolKey(name), COIN_ID]));
  for (const { master, symbol, aliases = [] } of network === 'mainnet' ? WELL_KNOWN_JETTONS : [])
    for (const name of [symbol, ...aliases]) known.set(symbolKey(name), master);
  const held = new Set([COIN_ID, ...holdings.map(({ token }) => token.master)]);
  const bySymbol = new Map<string, JettonHolding[]>();
  for (const holding of holdings.filter(({ token }) => token.trust !== 'scam' || token.master === chosen)) {
    const key = symbolKey(holding.token.symbol);
    bySymbol.set(key, [...(bySymbol.get(key) ?? []), holding]);
  }

  function masterIn(written: string): RawAddress | undefined {
    try {
      return written.length < 48 ? undefined : parseAddress(written).raw;
    } catch {
      return undefined;
    }
  }

  function candidates(written: string): AssetId[] {
    const sure = known.get(symbolKey(written)) ?? masterIn(written);
    if (sure) return [sure];
    const tokens = (bySymbol.get(symbolKey(written)) ?? []).map(({ token }) => token);
    const choices = [
      tokens.filter(({ master }) => master === chosen),
      tokens.filter(({ trust }) => trust === 'verified'),
    ];
    return (choices.find(({ length }) => length > 0) ?? tokens).map(({ master }) => master);
  }

  function named(written: string): AssetId {
    const [found, other] = candidates(written);
    const asset = asLabel(written, 24);
    if (other) throw new LoupeError('batch-asset', msg('batch.severalAssets', { asset }));
    if (!found || !held.has(found)) throw new LoupeError('batch-asset', msg('batch.unknownAsset', { asset }));
    return found;
  }

  // Anyone can drop a token called "Bonus" on an account, so an unlisted one is guessed at only by its very letters.
  const isAsset = (written: string): boolean =>
    known.has(symbolKey(written)) ||
    held.has(masterIn(written) ?? '') ||
    (bySymbol.get(symbolKey(written)) ?? []).some(
      ({ token }) => token.trust === 'verified' || token.symbol === written,
    );
  const isMoney = (written: string): boolean =>
    !isAsset(written) && (/\p{Sc}/u.test(written) || CURRENCIES.includes(symbolKey(written)));

  return {
    isAsset,

    unitIn(heading) {
      const words = (heading.match(/[\p{L}\p{Sc}]+/gu) ?? []).filter((word) => headingOf(word)?.role !== 'amount');
      const isTicker = (word: string): boolean => /^[A-Z]{3,6}$/.test(word) && /\p{Ll}/u.test(heading);
      return words.find((word) => isAsset(word) || isMoney(word) || isTicker(word) || /^nano/i.test(word));
    },

    resolve(cell, units) {
      const money = units.find(isMoney);
      const names = [cell, ...units.filter((unit) => !isMoney(unit))].filter((name) => name !== '');
      const [asset = chosen, other] = new Set(names.map(named));
      if (other) throw new LoupeError('batch-asset', msg('batch.twoAssets'));
      if (!held.has(asset)) throw new LoupeError('jetton-not-held', msg('portfolio.jettonNotHeld'));
      if (money && !(asset === USDT.master && units.filter(isMoney).every((unit) => DOLLAR.test(unit))))
        throw new LoupeError('batch-asset', msg('batch.inMoney', { unit: asLabel(money, 24) }));
      return asset;
    },
  };
}
