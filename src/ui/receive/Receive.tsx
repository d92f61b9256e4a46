import { type ReactNode, useState } from 'react';
import { requestLink } from '../../history';
import { msg, revealHidden } from '../../i18n';
import { COIN, friendlyAddress } from '../../ton';
import type { Account } from '../../wallet';
import { Outdated, UnitAmount } from '../chain-data';
import {
  Address,
  Banner,
  Button,
  Card,
  CopyButton,
  ErrorBanner,
  Screen,
  Select,
  TextField,
  useT,
  Verbatim,
} from '../kit';
import { navigate } from '../session';
import { QrCode } from './QrCode';
import { RequestList, RequestState } from './RequestList';
import { type RequestForm, useRequestForm } from './use-request-form';
import { useRequests } from './use-requests';
import './receive.css';

function RequestFields({ form: { typed, tokens, errors, edit } }: { form: RequestForm }): ReactNode {
  const t = useT();
  return (
    <>
      <div className="receive-request">
        <TextField
          label={t(msg('ui.home.amount'))}
          value={typed.amount}
          onChange={(amount) => edit({ amount })}
          error={errors.amount}
          inputMode="decimal"
          placeholder="0"
          autoFocus
        />
        <Select
          label={t(msg('ui.home.token'))}
          value={typed.master}
          onChange={(master) => edit({ master })}
          options={[
            { value: '', label: COIN },
            ...tokens.map(({ master, symbol }) => ({ value: master, label: symbol })),
          ]}
        />
      </div>
      <TextField
        label={t(msg('ui.receive.memo'))}
        hint={t(msg('ui.receive.memoHint'))}
        value={typed.memo}
        onChange={(memo) => edit({ memo })}
        error={errors.memo}
      />
      <ErrorBanner error={errors.saving} />
    </>
  );
}

export function Receive({ account }: { account: Account }): ReactNode {
  const t = useT();
  const [asking, setAsking] = useState(false);
  const [earlierId, setEarlierId] = useState<string>();
  const followed = useRequests(account);
  const { requests, isCurrent, history } = followed;
  const form = useRequestForm(account, followed, asking);
  const earlier = requests.find(({ id }) => id === earlierId);
  const shown = earlier ?? requests.find(({ id }) => id === form.id);
  const terms = earlier ?? form.terms;
  const link =
    terms &&
    requestLink(
      account.friendlyAddress,
      terms.amount,
      terms.master && friendlyAddress(terms.master, account.network, true),
      terms.memo,
    );

  function startAnother(): void {
    form.startAnother();
    setEarlierId(undefined);
    setAsking(true);
  }

  function show(id: string): void {
    setEarlierId(id === form.id ? undefined : id);
    scrollTo(0, 0);
  }

  return (
    <Screen title={t(msg('ui.chainData.receive'))} onBack={() => navigate('/')}>
      {!account.key && (
        <Banner tone="warning">
          {t(account.multisig ? msg('ui.multisig.receiving') : msg('ui.home.watchedAddress'))}
        </Banner>
      )}
      <Card className="stack receive-card">
        <QrCode value={link} label={t(msg('ui.home.qrCode'))} />
        <Address value={account.friendlyAddress} />
        <div className="cluster receive-buttons">
          <CopyButton withLabel value={account.friendlyAddress} label={t(msg('ui.chainData.copyAddress'))} />
          {(asking || earlier) && link && (
            <span onClickCapture={earlier ? undefined : form.handOut}>
              <CopyButton withLabel value={link} label={t(msg('ui.home.copyLink'))} />
            </span>
          )}
        </div>
        <div className="stack tight receive-status" role="status">
          {earlier && <UnitAmount amount={earlier.amount} unit={earlier.unit} />}
          {earlier?.memo && (
            <p className="quoted">
              <Verbatim>{revealHidden(earlier.memo)}</Verbatim>
            </p>
          )}
          {shown && <RequestState request={shown} isCurrent={isCurrent} />}
        </div>
      </Card>
      {requests.length > 0 && <Outdated queries={[history.query]} />}
      {asking && !earlier && <RequestFields form={form} />}
      {(!asking || shown) && (
        <Button onClick={startAnother}>{t(shown ? msg('ui.receive.another') : msg('ui.home.askForAmount'))}</Button>
      )}
      {(account.network !== 'mainnet' || !terms?.memo) && (
        <p className="small muted receive-note">
          {t(account.network === 'mainnet' ? msg('ui.home.onlyTon') : msg('ui.home.onlyTestnet'))}
        </p>
      )}
      <RequestList requests={requests.filter((request) => request !== shown)} isCurrent={isCurrent} onShow={show} />
    </Screen>
  );
}
