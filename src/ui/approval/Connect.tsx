import { type ReactNode, useState } from 'react';
import { revealHidden, type Text } from '../../i18n';
import { NETWORK_IDS } from '../../ton';
import type { Account, ConnectIntent, Intent } from '../../wallet';
import { Address, Badge, Banner, Card, Icon, type IconName, Radio, Section } from '../kit';
import { useT, useWalletState } from '../session';
import { Fold } from './Fold';
import { Raw } from './Quote';
import { text } from './text';

interface AccountChoice {
  accounts: Account[];
  chosen?: Account;
  choose: (accountId: string) => void;
}

/** Offers the accounts on a network the site accepts, starting from the active one. Empty unless it is a connect. */
export function useAccountChoice(intent: Intent): AccountChoice {
  const state = useWalletState();
  const [firstId] = useState(state.activeAccountId);
  const [chosenId, choose] = useState(firstId);
  const acceptable = ({ network }: Account): boolean =>
    intent.kind === 'connect' && (intent.networkId === undefined || intent.networkId === NETWORK_IDS[network]);
  const accounts = state.accounts
    .filter(acceptable)
    .sort((a, b) => Number(b.id === firstId) - Number(a.id === firstId));
  const chosen = accounts.find(({ id }) => id === chosenId) ?? accounts.find(({ key }) => key) ?? accounts[0];
  return { accounts, chosen, choose };
}

export function Connect({ intent, choice }: { intent: ConnectIntent; choice: AccountChoice }): ReactNode {
  const t = useT();
  const { proofPayload, domain } = intent;
  if (choice.accounts.length === 0) return <Banner tone="danger">{t(text.noAccount)}</Banner>;
  return (
    <>
      <Section title={t(text.siteMay)}>
        <Card>
          <ul className="stack">
            <Consequence icon="eye" words={text.learns} />
            {proofPayload !== undefined && <Consequence icon="key" words={text.signsIn(domain)} />}
            <Consequence icon="shield" words={text.cannotSpend} />
          </ul>
        </Card>
      </Section>
      <Section title={t(text.account)}>
        <div className="section" role="radiogroup" aria-label={t(text.account)}>
          {choice.accounts.map((account) => (
            <Radio
              key={account.id}
              name="account"
              boxed
              label={<AccountName account={account} />}
              hint={<Address value={account.friendlyAddress} />}
              checked={account === choice.chosen}
              onChange={() => choice.choose(account.id)}
            />
          ))}
        </div>
      </Section>
      {proofPayload && (
        <Fold title={t(text.details)}>
          <Raw label={t(text.challenge)} value={revealHidden(proofPayload)} />
        </Fold>
      )}
    </>
  );
}

function Consequence({ icon, words }: { icon: IconName; words: Text }): ReactNode {
  return (
    <li className="statement tone-info">
      <Icon name={icon} />
      <span className="grow">{useT()(words)}</span>
    </li>
  );
}

function AccountName({ account }: { account: Account }): ReactNode {
  const t = useT();
  return (
    <span className="cluster">
      <strong className="truncate">{account.name}</strong>
      <Badge>{account.key?.version ?? t(text.watchOnly)}</Badge>
      {account.network === 'testnet' && <Badge tone="warning">{t(text.testnet)}</Badge>}
    </span>
  );
}
