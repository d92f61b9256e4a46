import { type ReactNode, useState } from 'react';
import { extensionVersion } from '../../extension/platform';
import { LANGUAGE_NAMES, LANGUAGES, msg, type Text } from '../../i18n';
import { AUTO_LOCK_MINUTES, CURRENCIES, WATCHED_ACCOUNTS } from '../../settings';
import { Card, Icon, type IconName, ListRow, Screen, Section, useLocale, useT } from '../kit';
import { ResetDialog } from '../session';
import { duration } from './duration';
import { PasswordDialog } from './PasswordDialog';
import { SettingSelect, SettingSwitch } from './SettingControls';

function Row(props: { icon: IconName; title: Text; href?: string; onClick?: () => void }): ReactNode {
  const { icon, title, ...target } = props;
  return <ListRow leading={<Icon name={icon} />} title={useT()(title)} chevron {...target} />;
}

function Group({ title, children }: { title: Text; children: ReactNode }): ReactNode {
  return (
    <Section title={useT()(title)}>
      <Card flush>{children}</Card>
    </Section>
  );
}

export function Overview(): ReactNode {
  const t = useT();
  const locale = useLocale();
  const [dialog, setDialog] = useState<'password' | 'reset'>();
  const close = (): void => setDialog(undefined);
  const currencyNames = new Intl.DisplayNames(locale, { type: 'currency' });
  return (
    <Screen title={t(msg('ui.settings.settings'))}>
      <Card flush>
        <Row icon="wallet" title={msg('ui.settings.accounts')} href="#/accounts" />
        <Row icon="book" title={msg('ui.settings.addressBook')} href="#/settings/contacts" />
        <Row icon="download" title={msg('ui.backup.title')} href="#/settings/backup" />
      </Card>
      <Group title={msg('ui.settings.general')}>
        <SettingSelect
          name="language"
          label={msg('ui.settings.language')}
          hint={msg('ui.settings.translationsNote')}
          values={['auto', ...LANGUAGES]}
          describe={(language) =>
            language === 'auto' ? t(msg('ui.settings.browserLanguage')) : LANGUAGE_NAMES[language]
          }
        />
        <SettingSelect
          name="currency"
          label={msg('ui.settings.currency')}
          values={CURRENCIES}
          describe={(code) => `${code} · ${currencyNames.of(code)}`}
        />
        <SettingSwitch
          name="notifications"
          label={msg('ui.settings.notifications')}
          hint={msg('ui.settings.notificationsHint')}
        />
        <SettingSwitch
          name="paymentNotifications"
          label={msg('ui.settings.paymentNotifications')}
          hint={msg('ui.settings.paymentNotificationsHint', { count: WATCHED_ACCOUNTS })}
        />
      </Group>
      <Group title={msg('ui.settings.security')}>
        <Row icon="lock" title={msg('ui.settings.changePassword')} onClick={() => setDialog('password')} />
        <Row icon="key" title={msg('ui.passkey.title')} href="#/settings/passkey" />
        <SettingSelect
          name="autoLockMinutes"
          label={msg('ui.settings.autoLock')}
          values={AUTO_LOCK_MINUTES}
          describe={(minutes) => duration(minutes, locale)}
        />
        <SettingSwitch
          name="hideBalances"
          label={msg('ui.settings.hideBalances')}
          hint={msg('ui.settings.hideBalancesHint')}
        />
        <SettingSwitch
          name="privatePreviews"
          label={msg('ui.settings.privatePreviews')}
          hint={msg('ui.settings.privatePreviewsHint')}
        />
      </Group>
      <Group title={msg('ui.settings.connections')}>
        <SettingSwitch
          name="appearInPickers"
          label={msg('ui.settings.pickers')}
          hint={msg('ui.settings.pickersHint')}
        />
        <Row icon="globe" title={msg('ui.settings.sites')} href="#/sites" />
        <Row icon="server" title={msg('ui.settings.services')} href="#/settings/services" />
        <Row icon="activity" title={msg('ui.check.title')} href="#/settings/check" />
      </Group>
      <Group title={msg('ui.settings.developers')}>
        <SettingSwitch
          name="developerMode"
          label={msg('ui.settings.developerMode')}
          hint={msg('ui.settings.developerModeHint')}
        />
        <Row icon="code" title={msg('ui.settings.contracts')} href="#/settings/contracts" />
      </Group>
      <Card flush>
        <Row icon="trash" title={msg('ui.settings.reset')} onClick={() => setDialog('reset')} />
      </Card>
      <p className="settings-about small muted">
        Loupe {extensionVersion()} ·{' '}
        <a href="/third-party-licences.txt" target="_blank" rel="noreferrer">
          {t(msg('ui.settings.licences'))}
        </a>
      </p>
      {dialog === 'password' && <PasswordDialog onClose={close} />}
      {dialog === 'reset' && <ResetDialog onClose={close} />}
    </Screen>
  );
}
