import { type ReactNode, useEffect, useState } from 'react';
import { chainOf } from '../../extension/platform';
import { msg, revealHidden, type Text } from '../../i18n';
import { NETWORK_IDS } from '../../ton';
import type { Account, ConnectIntent, Intent } from '../../wallet';
import { Address, Badge, Banner, Card, Icon, type IconName, Radio, Section } from '../kit';
import { useT, useWalletState } from '../session';
import { Fold } from './Fold';
import { Raw } from './Quote';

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
  const network = choice.chosen?.network;
  // While the user reads, so that the turns after the connect are free for the account's tokens.
  useEffect(() => {
    if (network)
      chainOf(network, 'normal')
        .prefetch()
        .catch(() => {});
  }, [network]);
  if (choice.accounts.length === 0) return <Banner tone="danger">{t(msg('ui.approval.noAccount'))}</Banner>;
  return (
    <>
      <Section title={t(msg('ui.approval.siteMay'))}>
        <Card>
          <ul className="stack">
            <Consequence icon="eye" words={msg('ui.approval.learns')} />
            {proofPayload !== undefined && <Consequence icon="key" words={msg('ui.approval.signsIn', { domain })} />}
            <Consequence icon="shield" words={msg('ui.approval.cannotSpend')} />
          </ul>
        </Card>
      </Section>
      <Section title={t(msg('ui.approval.account'))}>
        <div className="section" role="radiogroup" aria-label={t(msg('ui.approval.account'))}>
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
        <Fold title={t(msg('ui.approval.details'))}>
          <Raw label={t(msg('ui.approval.challenge'))} value={revealHidden(proofPayload)} />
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
      <strong>
        <bdi>{account.name}</bdi>
      </strong>
      <Badge>{account.key?.version ?? t(msg(account.multisig ? 'action.multisig' : 'ui.approval.watchOnly'))}</Badge>
      {account.network === 'testnet' && <Badge tone="warning">{t(msg('ui.approval.testnet'))}</Badge>}
    </span>
  );
}
