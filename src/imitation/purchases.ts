import { GOODS_WORDS, PAID_WITH, PURCHASE_WORDS } from './comment-words';
import { wordsIn } from './words';

const LONGEST_WORD = 32;

/**
 * The comment without the names of what it says that it buys, so that "Buy 3 reward boxes" promises nothing. A prize
 * that is a sum of money is no goods, and stays. `amountsIn` quotes the amounts of a text.
 */
export function withoutGoods(text: string, amountsIn: (text: string) => string[]): string {
  if (!PURCHASE_WORDS.test(text)) return text;
  const isPrice = (sentence: string, quote: string): boolean => {
    const at = sentence.indexOf(quote);
    const before = sentence.slice(Math.max(0, at - LONGEST_WORD), at);
    const last = wordsIn(before).at(-1)?.text ?? '';
    return PAID_WITH.test(last) || (/[,(]\s*$/.test(before) && last.search(GOODS_WORDS) < 0);
  };
  const buysGoods = (sentence: string): boolean =>
    PURCHASE_WORDS.test(sentence) && amountsIn(sentence).every((quote) => isPrice(sentence, quote));
  return text
    .split(/(?<=[.!?;] |[\n。])/)
    .map((sentence) => (buysGoods(sentence) ? sentence.replace(GOODS_WORDS, '') : sentence))
    .join('');
}
