import { type ReactNode, useId, useState } from 'react';
import { wallet } from '../../extension/platform';
import { msg, type Text, verbatim } from '../../i18n';
import { DEFAULT_SETTINGS, parseGateway, parseService, parseServiceUrl, type Service } from '../../settings';
import type { Network } from '../../ton';
import { NetworkSelect } from '../forms';
import { Badge, Button, Card, ErrorBanner, Form, PasswordField, Screen, TextField, useAction, useT } from '../kit';
import { navigate, refresh, useWalletState } from '../session';
import { SettingSwitch } from './SettingControls';

const SERVICES: Service[] = ['toncenter', 'tonapi'];

export function Services(): ReactNode {
  const t = useT();
  const [network, setNetwork] = useState<Network>('mainnet');
  return (
    <Screen title={t(msg('ui.settings.services'))} onBack={() => navigate('/settings')}>
      <p className="muted">{t(msg('ui.services.lead'))}</p>
      <Card flush>
        <SettingSwitch name="useTonapi" label={msg('ui.services.useTonapi')} hint={msg('ui.services.useTonapiHint')} />
      </Card>
      <NetworkSelect value={network} onChange={setNetwork} />
      {SERVICES.map((service) => (
        <ApiForm key={`${network} ${service}`} network={network} service={service} />
      ))}
      <UrlForm name="ipfsGateway" parse={parseGateway} />
      <UrlForm name="bridgeUrl" parse={parseServiceUrl} />
    </Screen>
  );
}

function ApiForm({ network, service }: { network: Network; service: Service }): ReactNode {
  const t = useT();
  const stored = useWalletState().settings.services[network][service];
  const [typed, setTyped] = useState(stored);

  async function save(): Promise<void> {
    const checked = parseService(typed);
    await wallet.saveService(network, service, checked);
    setTyped(checked);
  }

  return (
    <SavedForm
      title={verbatim(service)}
      lead={msg(`ui.services.${service}`)}
      submit={msg('ui.services.checkAndSave')}
      changed={typed.endpoint !== stored.endpoint || typed.apiKey !== stored.apiKey}
      onSave={save}
    >
      <PasswordField
        label={t(msg('ui.services.apiKey'))}
        placeholder={t(msg('ui.services.noKey'))}
        value={typed.apiKey}
        onChange={(apiKey) => setTyped({ ...typed, apiKey })}
      />
      <TextField
        label={t(msg('ui.services.endpoint'))}
        placeholder={t(msg('ui.services.publicEndpoint'))}
        value={typed.endpoint}
        onChange={(endpoint) => setTyped({ ...typed, endpoint })}
      />
    </SavedForm>
  );
}

function UrlForm({ name, parse }: { name: 'ipfsGateway' | 'bridgeUrl'; parse: (typed: string) => string }): ReactNode {
  const t = useT();
  const stored = useWalletState().settings[name];
  const [typed, setTyped] = useState(stored);

  async function save(): Promise<void> {
    const url = typed.trim() === '' ? DEFAULT_SETTINGS[name] : parse(typed);
    await wallet.updateSettings({ [name]: url });
    setTyped(url);
  }

  return (
    <SavedForm
      title={msg(`ui.services.${name}`)}
      lead={msg(`ui.services.${name}Lead`)}
      submit={msg('ui.forms.save')}
      changed={typed !== stored}
      onSave={save}
    >
      <TextField
        label={t(msg('ui.services.url'))}
        placeholder={DEFAULT_SETTINGS[name]}
        value={typed}
        onChange={setTyped}
      />
    </SavedForm>
  );
}

interface SavedFormProps {
  title: Text;
  lead: Text;
  submit: Text;
  changed: boolean;
  onSave: () => Promise<void>;
  children: ReactNode;
}

function SavedForm({ title, lead, submit, changed, onSave, children }: SavedFormProps): ReactNode {
  const t = useT();
  const titleId = useId();
  const [saved, setSaved] = useState(false);
  const save = useAction(async () => {
    await onSave();
    await refresh('state');
    setSaved(true);
  });
  return (
    <Form className="card" aria-labelledby={titleId} onSubmit={save.run} onChange={save.clearError}>
      <div className="stack tight">
        <h2 id={titleId}>{t(title)}</h2>
        <p className="small muted">{t(lead)}</p>
      </div>
      <fieldset className="stack" inert={save.busy}>
        {children}
      </fieldset>
      <ErrorBanner error={save.error} />
      <div className="cluster">
        <Button type="submit" small variant="primary" disabled={!changed} busy={save.busy}>
          {t(submit)}
        </Button>
        <span role="status">
          {saved && !changed && (
            <Badge tone="success" icon="check">
              {t(msg('ui.services.saved'))}
            </Badge>
          )}
        </span>
      </div>
    </Form>
  );
}
