import type { ReactNode } from 'react';
import {
  type Change,
  type Clash,
  type Items,
  isSettingName,
  isUrlSetting,
  type SettingName,
  serviceOf,
} from '../../backup';
import { LANGUAGE_NAMES, LANGUAGES, msg, revealHidden, type Text } from '../../i18n';
import type { Contact } from '../../settings';
import { friendlyAddress, type RawAddress } from '../../ton';
import { NetworkBadge } from '../forms';
import { Address, Badge, useLocale, useT } from '../kit';
import { duration } from '../settings/duration';

const SETTING_LABELS: Record<SettingName, Text> = {
  autoLockMinutes: msg('ui.settings.autoLock'),
  hideBalances: msg('ui.settings.hideBalances'),
  privatePreviews: msg('ui.settings.privatePreviews'),
  useTonapi: msg('ui.services.useTonapi'),
  appearInPickers: msg('ui.settings.pickers'),
  paymentNotifications: msg('ui.settings.paymentNotifications'),
  notifications: msg('ui.settings.notifications'),
  developerMode: msg('ui.settings.developerMode'),
  language: msg('ui.settings.language'),
  currency: msg('ui.settings.currency'),
};

const shownAddress = ({ address, network }: Contact): string => friendlyAddress(address, network);

const Name = ({ children }: { children: string }): ReactNode => <bdi>{revealHidden(children)}</bdi>;

const ContractAddress = ({ raw }: { raw: RawAddress }): ReactNode => (
  <Address value={friendlyAddress(raw, 'mainnet', true)} />
);

function Heading({ children }: { children: ReactNode }): ReactNode {
  return <span className="change-heading">{children}</span>;
}

/** What the wallet has in that place. */
function Replaces({ children }: { children: ReactNode }): ReactNode {
  return (
    <span className="small muted">
      {useT()(msg('ui.backup.replaces'))} {children}
    </span>
  );
}

function Clashing({ clash: { kind, other }, entry }: { clash: Clash; entry: Contact }): ReactNode {
  const t = useT();
  const name = revealHidden(other.name);
  if (kind === 'alias') return <span className="change-clash">{t(msg('ui.contacts.alreadySaved', { name }))}</span>;
  return (
    <span className="change-clash stack tight">
      {t(kind === 'name' ? msg('ui.backup.sameName', { name }) : msg('ui.backup.similarAddress', { name }))}
      <Address value={shownAddress(other)} differsFrom={kind === 'address' ? shownAddress(entry) : undefined} />
    </span>
  );
}

function Memo({ of: { memo } }: { of: Contact }): ReactNode {
  const t = useT();
  return memo && <span className="small">{t(msg('ui.contacts.withMemo', { memo: revealHidden(memo) }))}</span>;
}

function Named({ change }: { change: Change<'contacts' | 'accounts'> }): ReactNode {
  const t = useT();
  const { item, replaces, clash } = change;
  return (
    <>
      <Heading>
        <Name>{item.name}</Name>
        <NetworkBadge network={item.network} />
        {change.part === 'accounts' && !replaces && (
          <Badge>{t(change.item.multisig ? msg('action.multisig') : msg('ui.accounts.watchOnly'))}</Badge>
        )}
      </Heading>
      <Address value={shownAddress(item)} />
      <Memo of={item} />
      {replaces && (
        <Replaces>
          <Name>{replaces.name}</Name> <Memo of={replaces} />
        </Replaces>
      )}
      {clash && <Clashing clash={clash} entry={item} />}
    </>
  );
}

function Url({ url }: { url: string }): ReactNode {
  const t = useT();
  if (url === '') return <span>{t(msg('ui.services.publicEndpoint'))}</span>;
  return (
    <bdi className="change-code" dir="ltr">
      {url}
    </bdi>
  );
}

function Endpoint({ change: { item, replaces } }: { change: Change<'endpoints'> }): ReactNode {
  const t = useT();
  const { name } = item;
  const [network, title] = isUrlSetting(name) ? [undefined, t(msg(`ui.services.${name}`))] : serviceOf(name);
  return (
    <>
      <Heading>
        {title}
        {network && <NetworkBadge network={network} />}
      </Heading>
      <Url url={item.url} />
      {replaces && (
        <Replaces>
          <Url url={replaces.url} />
        </Replaces>
      )}
    </>
  );
}

function Setting({ change: { item, replaces } }: { change: Change<'settings'> }): ReactNode {
  const t = useT();
  const locale = useLocale();
  function words({ value }: Items['settings']): string {
    if (typeof value === 'boolean') return t(value ? msg('ui.backup.on') : msg('ui.backup.off'));
    if (typeof value === 'number') return duration(value, locale);
    if (value === 'auto') return t(msg('ui.settings.browserLanguage'));
    const language = LANGUAGES.find((spoken) => spoken === value);
    return language ? LANGUAGE_NAMES[language] : value;
  }
  return (
    <>
      <Heading>{isSettingName(item.name) && t(SETTING_LABELS[item.name])}</Heading>
      <span>
        <bdi>{words(item)}</bdi>
      </span>
      {replaces && (
        <Replaces>
          <bdi>{words(replaces)}</bdi>
        </Replaces>
      )}
    </>
  );
}

function Contract({ change: { item, replaces } }: { change: Change<'contracts'> }): ReactNode {
  const t = useT();
  const { target } = item;
  return (
    <>
      <Heading>
        <Name>{item.fileName}</Name>
      </Heading>
      <span className="small muted">
        {t('address' in target ? msg('ui.contracts.forAddress') : msg('ui.contracts.forCode'))}
      </span>
      {'address' in target ? <ContractAddress raw={target.address} /> : <span className="mono">{target.codeHash}</span>}
      {replaces && (
        <Replaces>
          <Name>{replaces.fileName}</Name>
        </Replaces>
      )}
    </>
  );
}

function Hidden({ item: { address, except = [] } }: { item: Items['hidden'] }): ReactNode {
  const t = useT();
  return (
    <>
      <ContractAddress raw={address} />
      {except.length > 0 && <span className="small muted">{t(msg('ui.backup.except', { count: except.length }))}</span>}
    </>
  );
}

function ChosenToken({ item: { network, address, kind } }: { item: Items['tokens'] }): ReactNode {
  return (
    <>
      <Heading>
        {useT()(msg(`ui.asset.${kind}`))}
        <NetworkBadge network={network} />
      </Heading>
      <Address value={friendlyAddress(address, network, true)} />
    </>
  );
}

/** All that a change would do, with nothing shortened. */
export function Described({ change }: { change: Change }): ReactNode {
  switch (change.part) {
    case 'contacts':
    case 'accounts':
      return <Named change={change} />;
    case 'endpoints':
      return <Endpoint change={change} />;
    case 'settings':
      return <Setting change={change} />;
    case 'contracts':
      return <Contract change={change} />;
    case 'blocked':
      return <Url url={change.item} />;
    case 'hidden':
      return <Hidden item={change.item} />;
    case 'tokens':
      return <ChosenToken item={change.item} />;
  }
}
