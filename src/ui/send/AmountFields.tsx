import type { ReactNode } from 'react';
import { msg, type Text } from '../../i18n';
import {
  type ChainJetton,
  COIN_UNIT,
  chainUnit,
  fiatValue,
  quantityText,
  typedAmount,
  type Unit,
} from '../../portfolio';
import type { Draft, DraftEdit } from '../../send';
import type { Account } from '../../wallet';
import { Discreet, formatFiat, UnitAmount, useBalance, useCoinPrice, useCurrency, useJettons } from '../chain-data';
import { Button, TextField, useLocale, useT } from '../kit';
import { AssetField } from './AssetField';

interface AmountFieldsProps {
  account: Account;
  draft: Draft;
  jetton?: ChainJetton;
  feeInToken: boolean;
  onEdit: (edit: DraftEdit) => void;
  error?: Text;
}

function worth(typed: string, unit: Unit, price: number, locale: string): number | undefined {
  try {
    return fiatValue(typedAmount(typed, unit, locale), unit, price);
  } catch {
    // Not an amount yet. The form says why when it is submitted.
    return undefined;
  }
}

export function AmountFields({ account, draft, jetton, feeInToken, onEdit, error }: AmountFieldsProps): ReactNode {
  const t = useT();
  const locale = useLocale();
  const currency = useCurrency(account);
  const coins = useBalance(account).data?.balance;
  const coinPrice = useCoinPrice(account);
  const holdings = useJettons(account).data;

  const master = draft.asset.kind === 'jetton' ? draft.asset.master : '';
  const holding = holdings?.find(({ token }) => token.master === master);
  const unit = master ? holding && chainUnit(holding.token, jetton) : COIN_UNIT;
  const balance = master ? holding?.balance : coins;
  // An indexer that has the decimals wrong has the price of something else.
  const price = master ? (unit?.decimals === holding?.token.decimals ? holding?.price : undefined) : coinPrice;
  const { quantity } = draft;
  const shown = quantityText(quantity, unit, balance ?? 0n, locale);
  const value = unit && price !== undefined ? worth(shown, unit, price, locale) : undefined;

  const choose = (chosen: string): void =>
    onEdit({ type: 'asset', asset: chosen ? { kind: 'jetton', master: chosen } : { kind: 'coin' } });

  const hint = unit && balance !== undefined && (
    <span className="cluster">
      <span className="grow">
        {(!master || feeInToken) && quantity.type === 'max' ? (
          t(msg('ui.send.allLessFee'))
        ) : (
          <>
            {t(msg('ui.send.available'))}{' '}
            <Discreet>
              <UnitAmount amount={balance} unit={unit} />
            </Discreet>
          </>
        )}
      </span>
      {value !== undefined && currency && `≈ ${formatFiat(value, currency, locale)}`}
    </span>
  );
  return (
    <>
      <AssetField account={account} master={master} onChange={choose} />
      <TextField
        label={t(msg('ui.send.amount'))}
        value={shown}
        onChange={(typed) => onEdit({ type: 'quantity', quantity: { type: 'typed', text: typed, locale } })}
        inputMode="decimal"
        placeholder={quantity.type === 'max' ? t(msg('ui.send.everything')) : '0'}
        disabled={master !== '' && !holding}
        error={master && !holding ? undefined : error}
        hint={hint}
        trailing={
          <Button
            variant="ghost"
            small
            disabled={!balance}
            onClick={() => onEdit({ type: 'quantity', quantity: { type: 'max' } })}
          >
            {t(msg('ui.send.max'))}
          </Button>
        }
      />
    </>
  );
}
