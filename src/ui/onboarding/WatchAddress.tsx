import type { ReactNode } from 'react';
import { msg } from '../../i18n';
import type { Network, RawAddress } from '../../ton';
import { readAddress, useCheckedField } from '../forms';
import { Button, ErrorBanner, Form, TextField, useAction } from '../kit';
import { useT } from '../session';
import { useKept } from './kept';
import { Emblem, Step } from './Step';

interface WatchAddressProps {
  network: Network;
  onBack: () => void;
  onDone: (address: RawAddress) => Promise<void>;
}

export function WatchAddress({ network, onBack, onDone }: WatchAddressProps): ReactNode {
  const t = useT();
  const [kept, keep] = useKept('watched', () => '');
  const field = useCheckedField(kept, (typed) => readAddress(typed, network));
  const submit = useAction(async () => {
    keep(field.input.value);
    const address = await field.read();
    if (address) await onDone(address);
  });
  return (
    <Step
      title={msg('ui.accounts.watch')}
      lead={msg('ui.onboarding.watchLead')}
      emblem={<Emblem icon="eye" />}
      onBack={onBack}
    >
      <Form onSubmit={submit.run}>
        <TextField label={t(msg('ui.forms.address'))} hint={t(msg('ui.forms.addressHint'))} {...field.input} />
        <ErrorBanner error={submit.error} />
        <Button type="submit" variant="primary" busy={submit.busy}>
          {t(msg('ui.onboarding.next'))}
        </Button>
      </Form>
    </Step>
  );
}
