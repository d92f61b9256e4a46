import { SendMode } from '@ton/core';
import type { ReactNode } from 'react';
import { msg, type Text } from '../../i18n';
import type { Order } from '../../multisig';
import { decodeCommon, traitsOf, type WrappedMessage } from '../../payloads';
import type { RawAddress } from '../../ton';
import type { Account } from '../../wallet';
import { Discreet, UnitAmount, useJettons } from '../chain-data';
import { Badge, Coins, useT } from '../kit';
import { Party } from './Party';

const SHOWN = 3;

/** A first look, from the bytes and the listed tokens. Whatever is more than a plain payment is left to the review. */
export function OrderContents({ account, order }: { account: Account; order: Order }): ReactNode {
  const t = useT();
  const payload = decodeCommon(order.actions);
  if (payload.kind !== 'wrapped') return <Badge tone="warning">{t(msg('ui.multisig.unread'))}</Badge>;
  const { messages, changes } = payload;
  return (
    <>
      {changes.length > 0 && <Badge tone="danger">{t(msg('ui.multisig.changesSigners'))}</Badge>}
      {messages.slice(0, SHOWN).map((message, index) => (
        <Payment key={index} account={account} message={message} />
      ))}
      {messages.length > SHOWN && <strong>{t(msg('ui.multisig.more', { count: messages.length - SHOWN }))}</strong>}
    </>
  );
}

function Payment({ account, message }: { account: Account; message: WrappedMessage }): ReactNode {
  const t = useT();
  const { to, amount, mode, payload, deploys, hasExtraCurrencies } = message;
  const token = useJettons(account).data?.find(({ wallet }) => wallet === to)?.token;
  const coins =
    mode & SendMode.CARRY_ALL_REMAINING_BALANCE ? (
      t(msg('ui.multisig.wholeBalance'))
    ) : (
      <Discreet>
        <Coins value={amount} />
      </Discreet>
    );
  const line = (what: ReactNode, recipient: RawAddress | undefined, note?: Text): ReactNode => (
    <div className="stack tight">
      <strong className="cluster order-amounts">{what}</strong>
      {note && <strong>{t(note)}</strong>}
      {recipient && (
        <>
          <span className="small muted">{t(msg('ui.activity.to'))}</span>
          <Party address={recipient} network={account.network} />
        </>
      )}
    </div>
  );
  const isBare = !deploys && !hasExtraCurrencies;
  if (isBare && traitsOf(payload).purpose === 'note') return line(coins, to);
  if (isBare && payload.kind === 'jetton-transfer' && token?.trust === 'verified') {
    const what = (
      <>
        <Discreet>
          <UnitAmount amount={payload.amount} unit={token} />
        </Discreet>
        <span className="small muted">+ {coins}</span>
      </>
    );
    return line(what, payload.recipient);
  }
  if (isBare && (payload.kind === 'jetton-transfer' || payload.kind === 'nft-transfer'))
    return line(coins, payload.recipient, msg('ui.multisig.withToken'));
  return line(coins, to, msg('ui.multisig.withCall'));
}
