import { msg, type Text } from '../i18n';
import type { Rate } from '../portfolio';

interface Pricing {
  /** Absent on testnet. */
  currency?: string;
  useTonapi: boolean;
  /** The coin's. Null where there is none in the currency. */
  price: { data?: Rate | null; isError: boolean };
  /** The tokens were listed by toncenter, which has no prices. */
  isUnrated: boolean;
}

/** Why there can be no total. Nothing if there can, or while that is not known. */
export function whyNoTotal({ currency, useTonapi, price, isUnrated }: Pricing): Text | undefined {
  if (!currency) return msg('ui.position.none.testnet');
  if (!useTonapi) return msg('ui.position.none.off');
  if (isUnrated || (price.isError && !price.data)) return msg('ui.position.none.failing');
  return price.data === null ? msg('ui.position.none.currency', { currency }) : undefined;
}
