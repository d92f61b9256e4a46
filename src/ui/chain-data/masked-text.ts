import type { MessageId, Text, Value } from '../../i18n';

/** The same for every figure, so that its length tells nothing. */
export const MASK = '••••';

/** The messages that quote what the user owns, each with that value's name. The rest of such a sentence is still needed. */
const HOLDINGS: Partial<Record<MessageId, string>> = {
  'portfolio.overBalance': 'amount',
  'portfolio.lacksGas': 'held',
  'ui.receive.cameIn': 'amount',
};

function within(value: Value): Value {
  if (typeof value !== 'object') return value;
  if ('id' in value) return withoutHoldings(value);
  if ('midSentence' in value) return { midSentence: withoutHoldings(value.midSentence) };
  return 'asSentence' in value ? { asSentence: withoutHoldings(value.asSentence) } : value;
}

export function withoutHoldings(text: Text): Text {
  if (!text.values) return text;
  const values = Object.entries(text.values).map(([name, value]) => [
    name,
    name === HOLDINGS[text.id] ? MASK : within(value),
  ]);
  return { id: text.id, values: Object.fromEntries(values) };
}
