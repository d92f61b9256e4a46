import { useQuery } from '@tanstack/react-query';
import { useEffect, useRef, useState } from 'react';
import { chainOf, wallet } from '../../extension/platform';
import { latestOf, type PaymentRequest, tidyMemo } from '../../history';
import { errorText, msg, type Text } from '../../i18n';
import { COIN_UNIT, chainUnit, type Token, typedAmount } from '../../portfolio';
import type { Account } from '../../wallet';
import { useBalance, useJettons } from '../chain-data';
import { useChainJetton } from '../forms';
import { useLocale } from '../kit';
import type { Requests } from './use-requests';

export interface Typed {
  amount: string;
  /** Empty for the coin. */
  master: string;
  memo: string;
}

export interface RequestForm {
  id: string;
  typed: Typed;
  tokens: Token[];
  /** Absent while a field is wrong. Without an amount there is a link, and nothing to wait for. */
  terms?: Pick<PaymentRequest, 'master' | 'memo'> & Partial<Pick<PaymentRequest, 'amount' | 'unit'>>;
  errors: { amount?: Text; memo?: Text; saving?: Text };
  edit(changes: Partial<Typed>): void;
  /** Its link has been given to someone, so it stays as it is, and a change begins another. */
  handOut(): void;
  startAnother(): void;
}

const BLANK: Typed = { amount: '', master: '', memo: '' };
/** The most that every wallet, a Ledger too, shows its payer in clear. */
const MAX_MEMO_LENGTH = 120;
/** The chain's time is known to about a second, and a block's is a little behind it. */
const CLOCK_SLACK_SECONDS = 5;

/** A request is stored as it is typed, since a popup can close at any moment. */
export function useRequestForm(account: Account, { requests, history }: Requests, isOpen: boolean): RequestForm {
  const locale = useLocale();
  const [{ id, typed, isHandedOut }, setDraft] = useState({
    id: crypto.randomUUID(),
    typed: BLANK,
    isHandedOut: false,
  });
  const [saving, setSaving] = useState<Text>();
  const tokens = (useJettons(account, isOpen).data ?? [])
    .map(({ token }) => token)
    .filter(({ trust }) => trust === 'verified');
  const token = tokens.find(({ master }) => master === typed.master);
  const jetton = useChainJetton(account, token?.master);

  const memo = tidyMemo(typed.memo);
  const errors: RequestForm['errors'] = { saving };
  if ([...memo].length > MAX_MEMO_LENGTH) errors.memo = msg('ui.receive.longMemo', { length: MAX_MEMO_LENGTH });
  const unit = token ? chainUnit(token, jetton.data) : COIN_UNIT;
  const isPriced = typed.amount.trim() !== '';
  let amount: bigint | undefined;
  try {
    if (isPriced && unit) amount = typedAmount(typed.amount, unit, locale);
    else if (isPriced && !jetton.isLoading) errors.amount = msg('ui.home.unknownDecimals');
  } catch (error) {
    errors.amount = errorText(error);
  }
  const terms = errors.memo || (isPriced && !amount) ? undefined : { master: token?.master, memo, amount, unit };

  const fresh = useQuery({
    queryKey: [account.id, 'request-start', id, isOpen],
    async queryFn() {
      const chain = chainOf(account.network, 'urgent');
      const [state] = await chain.accountStates([account.address]);
      return { lt: state?.lastTransactionLt, clockError: (await chain.now()) - Date.now() / 1000 };
    },
    placeholderData: (earlier) => earlier,
    gcTime: 0,
  }).data;
  const lts = [
    fresh?.lt,
    useBalance(account).data?.lastTransactionLt,
    history.events?.find(({ reported }) => !reported)?.lastLt,
  ];
  const now = {
    createdAt: Math.floor(Date.now() / 1000 + (fresh?.clockError ?? 0)) - CLOCK_SLACK_SECONDS,
    afterLt: latestOf(lts.filter((lt) => lt !== undefined)),
  };
  const wanted = useRef<PaymentRequest>(undefined);
  wanted.current =
    terms?.amount && unit ? { id, accountId: account.id, ...terms, amount: terms.amount, unit, ...now } : undefined;
  const isStored = useRef<string>(undefined);
  const key = wanted.current && [terms?.amount, terms?.master, memo].join();
  useEffect(() => {
    const request = key === undefined ? undefined : wanted.current;
    if (!request && isStored.current !== id) return;
    isStored.current = request && id;
    (request ? wallet.savePaymentRequest(request) : wallet.removePaymentRequest(id)).then(
      () => setSaving(undefined),
      (error: unknown) => setSaving(errorText(error)),
    );
  }, [id, key]);

  const followed = requests.find((request) => request.id === id);
  const isFixed = isHandedOut || !!followed?.paid || !!followed?.part;
  return {
    id,
    typed,
    tokens,
    terms,
    errors,
    edit: (changes) =>
      setDraft({ id: isFixed ? crypto.randomUUID() : id, typed: { ...typed, ...changes }, isHandedOut: false }),
    handOut: () => setDraft({ id, typed, isHandedOut: true }),
    startAnother: () =>
      setDraft({ id: crypto.randomUUID(), typed: { ...BLANK, master: typed.master }, isHandedOut: false }),
  };
}
