import { type ReactNode, useState } from 'react';
import { errorText, type Text } from '../../i18n';
import { COIN_UNIT, requestLink, type Token, typedAmount } from '../../portfolio';
import { COIN, friendlyAddress } from '../../ton';
import type { Account } from '../../wallet';
import { portfolioText, useJettons } from '../chain-data';
import { Address, Banner, Button, Card, CopyButton, Screen, Select, TextField, useT } from '../kit';
import { navigate } from '../session';
import { QrCode } from './QrCode';
import { text } from './text';

function request(account: Account, typed: string, token?: Token): { link: string } | { error: Text } {
  try {
    const amount = typed.trim() === '' ? undefined : typedAmount(typed, token ?? COIN_UNIT);
    return {
      link: requestLink(account.friendlyAddress, amount, token && friendlyAddress(token.master, account.network, true)),
    };
  } catch (error) {
    return { error: errorText(error) };
  }
}

export function Receive({ account }: { account: Account }): ReactNode {
  const t = useT();
  const [asking, setAsking] = useState(false);
  const [amount, setAmount] = useState('');
  const [master, setMaster] = useState('');
  const tokens = (useJettons(account, asking).data ?? [])
    .map(({ token }) => token)
    .filter(({ trust }) => trust === 'verified');
  const token = tokens.find((candidate) => candidate.master === master);
  const asked = request(account, amount, token);
  const link = 'link' in asked ? asked.link : undefined;

  return (
    <Screen title={t(portfolioText.receive)} onBack={() => navigate('/')}>
      {!account.key && <Banner tone="warning">{t(text.watchedAddress)}</Banner>}
      <Card className="stack receive-card">
        <QrCode value={link} label={t(text.qrCode)} />
        <Address value={account.friendlyAddress} />
        <div className="cluster receive-buttons">
          <CopyButton withLabel value={account.friendlyAddress} label={t(portfolioText.copyAddress)} />
          {asking && link && <CopyButton withLabel value={link} label={t(text.copyLink)} />}
        </div>
      </Card>
      {asking ? (
        <div className="receive-request">
          <TextField
            label={t(text.amount)}
            value={amount}
            onChange={setAmount}
            error={'error' in asked ? asked.error : undefined}
            inputMode="decimal"
            placeholder="0"
            autoFocus
          />
          <Select
            label={t(text.token)}
            value={master}
            onChange={setMaster}
            options={[
              { value: '', label: COIN },
              ...tokens.map(({ master, symbol }) => ({ value: master, label: symbol })),
            ]}
          />
        </div>
      ) : (
        <Button onClick={() => setAsking(true)}>{t(text.askForAmount)}</Button>
      )}
      <p className="small muted receive-note">{t(account.network === 'mainnet' ? text.onlyTon : text.onlyTestnet)}</p>
    </Screen>
  );
}
