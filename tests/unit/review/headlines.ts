import { catalogueOf } from '../../../build/messages';
import { msg, translator, verbatim } from '../../../src/i18n';
import type { PayloadOf } from '../../../src/payloads';
import type { TransferFacts } from '../../../src/review/facts/transfer';
import { operationHeadline } from '../../../src/review/view/actions/operations';

export const GIVEN = '12 GRAM';

const translators = new Map();

/** A call's headline in words, when its message hands over `GIVEN`. */
export function headlineOf(
  call: PayloadOf<'call'>,
  { language = 'en', network = 'mainnet', looksLike = false } = {},
): string | undefined {
  const headline = operationHeadline({ network } as TransferFacts, call, verbatim(GIVEN));
  if (!headline) return undefined;
  if (!translators.has(language)) translators.set(language, translator(catalogueOf(language), language));
  const text = looksLike ? msg('action.looksLike', { headline: { midSentence: headline } }) : headline;
  return translators.get(language)(text).replaceAll('\u00a0', ' ');
}
