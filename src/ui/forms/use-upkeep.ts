import { useEffect, useState } from 'react';
import { wallet } from '../../extension/platform';
import { msg, type Text } from '../../i18n';
import { COIN_DECIMALS, formatAmount, type RawAddress, sum } from '../../ton';
import { type Account, type OutgoingMessage, pendingDestinations } from '../../wallet';
import { useBalance, useOutbox } from '../chain-data';
import { useAction, useLeaveSignal, useLocale } from '../kit';
import { navigate, refresh } from '../session';
import { useQueuedForms } from './use-queued-forms';

export interface Upkeep {
  /** Opens the review of what `prepare` gives. */
  ask: (prepare: () => Promise<OutgoingMessage[]>) => Promise<boolean>;
  /** It is being prepared, or its review is open. */
  busy: boolean;
  /** Its review is open. */
  waiting: boolean;
  /** Why it could not be asked for, or did not go through. */
  error?: Text;
  /** Whether a message of the account is on its way to this contract. */
  isPending: (contract: RawAddress) => boolean;
  /** What to say if the account is known to have too little for these. */
  shortfall: (messages: OutgoingMessage[]) => Text | undefined;
}

/** Room for the wallet's own fee. */
const FEE = { once: 10_000_000n, perMessage: 1_000_000n };

/** A button's orders to the account's own contracts. Unlike a form's request, it leaves the user on the page. */
export function useUpkeep(account: Account): Upkeep {
  const locale = useLocale();
  const left = useLeaveSignal();
  const [form, setForm] = useState<string>();
  const balance = useBalance(account).data?.balance;
  const outbox = useOutbox(account).data ?? [];
  const queued = useQueuedForms().data ?? [];
  const request = useAction(async (prepare: () => Promise<OutgoingMessage[]>) => {
    const id = `upkeep ${crypto.randomUUID()}`;
    setForm(id);
    const messages = await prepare();
    if (left.aborted) return;
    await wallet.requestTransfer(account.id, { messages, inParts: true }, id);
    await refresh('approvals');
  });

  const pending = pendingDestinations(outbox);
  const signed = outbox.filter((entry) => form !== undefined && entry.form === form);
  const waiting = form !== undefined && queued.includes(form);
  // Nothing changes until the order has its signatures.
  const isOrdered = account.multisig && signed.length > 0 && !waiting;
  useEffect(() => {
    if (isOrdered) navigate('/orders');
  }, [isOrdered]);
  const [failure] = signed.flatMap(({ status }) =>
    status === 'pending' || status === 'confirmed' ? [] : msg(`background.${status}`),
  );

  return {
    ask: request.run,
    busy: request.busy || waiting,
    waiting,
    error: request.error ?? failure,
    isPending: (contract) => pending.has(contract),
    shortfall(messages) {
      const needed = FEE.once + sum(messages.map(({ amount }) => amount + FEE.perMessage));
      if (balance === undefined || balance >= needed) return undefined;
      return msg('ui.forms.needsCoins', { amount: formatAmount(needed, COIN_DECIMALS, locale) });
    },
  };
}
