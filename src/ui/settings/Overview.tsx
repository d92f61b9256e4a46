import { type ReactNode, useState } from 'react';
import { extensionVersion } from '../../extension/platform';
import type { Text } from '../../i18n';
import { Card, Icon, type IconName, ListRow, Screen, Section, useLocale, useT } from '../kit';
import { ResetDialog } from '../session';
import { PasswordDialog } from './PasswordDialog';
import { SettingSelect, SettingSwitch } from './SettingControls';
import { text } from './text';

const AUTO_LOCK_MINUTES = [1, 5, 15, 30, 60, 240];
const CURRENCIES = 'USD EUR RUB AED BRL BYN CAD CHF CNY GBP IDR ILS INR JPY KRW KZT TRY UAH UZS'.split(' ');
const LANGUAGE_NAMES = { en: 'English', ru: 'Русский' };

function duration(minutes: number, locale: string): string {
  const [count, unit] = minutes % 60 === 0 ? [minutes / 60, 'hour'] : [minutes, 'minute'];
  return count.toLocaleString(locale, { style: 'unit', unit, unitDisplay: 'long' });
}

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
    <Screen title={t(text.settings)}>
      <Card flush>
        <Row icon="wallet" title={text.accounts} href="#/accounts" />
        <Row icon="book" title={text.addressBook} href="#/settings/contacts" />
      </Card>
      <Group title={text.general}>
        <SettingSelect
          name="language"
          label={text.language}
          values={['auto', 'en', 'ru']}
          describe={(language) => (language === 'auto' ? t(text.browserLanguage) : LANGUAGE_NAMES[language])}
        />
        <SettingSelect
          name="currency"
          label={text.currency}
          values={CURRENCIES}
          describe={(code) => `${code} · ${currencyNames.of(code)}`}
        />
        <SettingSwitch name="notifications" label={text.notifications} hint={text.notificationsHint} />
      </Group>
      <Group title={text.security}>
        <Row icon="lock" title={text.changePassword} onClick={() => setDialog('password')} />
        <SettingSelect
          name="autoLockMinutes"
          label={text.autoLock}
          values={AUTO_LOCK_MINUTES}
          describe={(minutes) => duration(minutes, locale)}
        />
        <SettingSwitch name="privatePreviews" label={text.privatePreviews} hint={text.privatePreviewsHint} />
      </Group>
      <Group title={text.connections}>
        <SettingSwitch name="appearInPickers" label={text.pickers} hint={text.pickersHint} />
        <Row icon="globe" title={text.sites} href="#/sites" />
        <Row icon="server" title={text.services} href="#/settings/services" />
      </Group>
      <Group title={text.developers}>
        <SettingSwitch name="developerMode" label={text.developerMode} hint={text.developerModeHint} />
        <Row icon="code" title={text.contracts} href="#/settings/contracts" />
      </Group>
      <Card flush>
        <Row icon="trash" title={text.reset} onClick={() => setDialog('reset')} />
      </Card>
      <p className="settings-about small muted">
        Loupe {extensionVersion()} ·{' '}
        <a href="/third-party-licences.txt" target="_blank" rel="noreferrer">
          {t(text.licences)}
        </a>
      </p>
      {dialog === 'password' && <PasswordDialog onClose={close} />}
      {dialog === 'reset' && <ResetDialog onClose={close} />}
    </Screen>
  );
}
