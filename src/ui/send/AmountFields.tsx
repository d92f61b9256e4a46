import type { ReactNode } from 'react';
import type { Text } from '../../i18n';
import {
  COIN_UNIT,
  type Draft,
  fiatValue,
  NO_QUANTITY,
  quantityText,
  sortHoldings,
  type Token,
  typedAmount,
  type Unit,
} from '../../portfolio';
import { COIN, friendlyAddress } from '../../ton';
import type { Account } from '../../wallet';
import {
  formatFiat,
  portfolioText,
  UnitAmount,
  useBalance,
  useCoinPrice,
  useCurrency,
  useHidden,
  useJettons,
} from '../chain-data';
import { Button, commonText, Select, shortAddress, TextField, useLocale, useT } from '../kit';
import { text } from './text';

interface AmountFieldsProps {
  account: Account;
  draft: Draft;
  onChange: (changes: Partial<Draft>) => void;
  error?: Text;
}

function worth(typed: string, unit: Unit, price: number): number | undefined {
  try {
    return fiatValue(typedAmount(typed, unit), unit, price);
  } catch {
    // Not an amount yet. The form says why when it is submitted.
    return undefined;
  }
}

export function AmountFields({ account, draft, onChange, error }: AmountFieldsProps): ReactNode {
  const t = useT();
  const locale = useLocale();
  const currency = useCurrency(account);
  const coins = useBalance(account).data?.balance;
  const coinPrice = useCoinPrice(account);
  const holdings = useJettons(account).data;
  const { verified, unverified } = sortHoldings(holdings ?? [], useHidden() ?? new Set());

  const master = draft.asset.kind === 'jetton' ? draft.asset.master : '';
  const holding = holdings?.find(({ token }) => token.master === master);
  const { unit, balance, price } = master
    ? { unit: holding?.token, balance: holding?.balance, price: holding?.price }
    : { unit: COIN_UNIT, balance: coins, price: coinPrice };
  const shown = unit ? quantityText(draft.quantity, unit, balance ?? 0n) : '';
  const value = unit && price !== undefined ? worth(shown, unit, price) : undefined;

  const labelOf = ({ symbol, trust, master }: Token): string =>
    trust === 'verified'
      ? symbol
      : `${symbol} · ${t(portfolioText[trust])} · ${shortAddress(friendlyAddress(master, account.network, true))}`;
  const listed = [...new Set([...verified, ...unverified, ...(holding ? [holding] : [])])];
  const options = [
    { value: '', label: COIN },
    ...listed.map(({ token }) => ({ value: token.master, label: labelOf(token) })),
    ...(master && !holding ? [{ value: master, label: t(holdings ? text.otherToken : commonText.loading) }] : []),
  ];

  // What a link asked for was meant for its own asset.
  function choose(chosen: string): void {
    onChange({
      asset: chosen ? { kind: 'jetton', master: chosen } : { kind: 'coin' },
      quantity: NO_QUANTITY,
      link: undefined,
    });
  }

  const hint = unit && balance !== undefined && (
    <span className="cluster">
      <span className="grow">
        {!master && draft.quantity.type === 'max' ? (
          t(text.allLessFee)
        ) : (
          <>
            {t(text.available)} <UnitAmount amount={balance} unit={unit} />
          </>
        )}
      </span>
      {value !== undefined && currency && `≈ ${formatFiat(value, currency, locale)}`}
    </span>
  );
  return (
    <>
      <Select
        label={t(text.asset)}
        value={master}
        onChange={choose}
        options={options}
        error={master && holdings && !holding ? text.tokenNotHeld : undefined}
      />
      <TextField
        label={t(text.amount)}
        value={shown}
        onChange={(typed) => onChange({ quantity: { type: 'typed', text: typed } })}
        inputMode="decimal"
        placeholder="0"
        disabled={!unit}
        error={unit && error}
        hint={hint}
        trailing={
          <Button variant="ghost" small disabled={!balance} onClick={() => onChange({ quantity: { type: 'max' } })}>
            {t(text.max)}
          </Button>
        }
      />
    </>
  );
}
