import { useState } from 'react';
import { errorText, hasCode, type Text } from '../../i18n';
import {
  askedAmount,
  mostToTrade,
  type Quantity,
  quantityText,
  shortfallOf,
  type TradeFunds,
  type Unit,
} from '../../portfolio';
import { NO_QUANTITY } from '../../send';
import { useLocale } from '../kit';

export interface TradeAmount {
  text: string;
  /** In chain units. There even when the account cannot pay it, so that it can still be quoted. */
  amount?: bigint;
  problem?: Text;
  /** It has been checked against the funds, and they cover it. */
  payable: boolean;
  type: (text: string) => void;
  /** Absent until the funds are known. */
  max?: () => void;
}

/** For a trade whose gas depends on its amount: `field` once more, against the funds that it turns out to need. */
export function checkedAgainst(field: TradeAmount, unit: Unit, funds: TradeFunds): TradeAmount {
  if (field.amount === undefined) return field;
  const problem = shortfallOf(field.amount, unit, funds);
  return { ...field, problem, payable: !problem };
}

export function useTradeAmount(unit: Unit | undefined, funds: TradeFunds | undefined): TradeAmount {
  const [quantity, setQuantity] = useState<Quantity>(NO_QUANTITY);
  const locale = useLocale();
  const most = funds ? mostToTrade(funds) : 0n;
  const field = {
    text: quantityText(quantity, unit, most, locale),
    type: (text: string) => setQuantity({ type: 'typed', text, locale }),
    max: funds && (() => setQuantity({ type: 'max' })),
    payable: false,
  };
  if (!unit) return field;
  try {
    const amount = askedAmount(quantity, unit, most);
    const problem = funds && shortfallOf(amount, unit, funds);
    return { ...field, amount: amount || undefined, problem, payable: funds !== undefined && !problem };
  } catch (error) {
    // "0.0" is on its way to being an amount.
    return hasCode(error, 'amount-empty', 'amount-zero') ? field : { ...field, problem: errorText(error) };
  }
}
