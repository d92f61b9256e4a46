import { type ReactNode, useState } from 'react';
import { requestLink } from '../../history';
import { errorText, msg, type Text } from '../../i18n';
import { type ChainJetton, COIN_UNIT, chainUnit, type Token, typedAmount } from '../../portfolio';
import { COIN, friendlyAddress } from '../../ton';
import type { Account } from '../../wallet';
import { useJettons } from '../chain-data';
import { useChainJetton } from '../forms';
import { Address, Banner, Button, Card, CopyButton, Screen, Select, TextField, useLocale, useT } from '../kit';
import { navigate } from '../session';
import { QrCode } from './QrCode';

function request(
  account: Account,
  typed: string,
  locale: string,
  token?: Token,
  jetton?: ChainJetton,
): { link: string } | { error: Text } {
  try {
    const unit = token ? chainUnit(token, jetton) : COIN_UNIT;
    const wanted = typed.trim() !== '';
    if (wanted && !unit) return { error: msg('ui.home.unknownDecimals') };
    const amount = wanted && unit ? typedAmount(typed, unit, locale) : undefined;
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
  const jetton = useChainJetton(account, token?.master);
  const asked = request(account, amount, useLocale(), token, jetton.data);
  const link = 'link' in asked ? asked.link : undefined;

  return (
    <Screen title={t(msg('ui.chainData.receive'))} onBack={() => navigate('/')}>
      {!account.key && <Banner tone="warning">{t(msg('ui.home.watchedAddress'))}</Banner>}
      <Card className="stack receive-card">
        <QrCode value={link} label={t(msg('ui.home.qrCode'))} />
        <Address value={account.friendlyAddress} />
        <div className="cluster receive-buttons">
          <CopyButton withLabel value={account.friendlyAddress} label={t(msg('ui.chainData.copyAddress'))} />
          {asking && link && <CopyButton withLabel value={link} label={t(msg('ui.home.copyLink'))} />}
        </div>
      </Card>
      {asking ? (
        <div className="receive-request">
          <TextField
            label={t(msg('ui.home.amount'))}
            value={amount}
            onChange={setAmount}
            error={'error' in asked && !jetton.isLoading ? asked.error : undefined}
            inputMode="decimal"
            placeholder="0"
            autoFocus
          />
          <Select
            label={t(msg('ui.home.token'))}
            value={master}
            onChange={setMaster}
            options={[
              { value: '', label: COIN },
              ...tokens.map(({ master, symbol }) => ({ value: master, label: symbol })),
            ]}
          />
        </div>
      ) : (
        <Button onClick={() => setAsking(true)}>{t(msg('ui.home.askForAmount'))}</Button>
      )}
      <p className="small muted receive-note">
        {t(account.network === 'mainnet' ? msg('ui.home.onlyTon') : msg('ui.home.onlyTestnet'))}
      </p>
    </Screen>
  );
}
