import { type ReactNode, useState } from 'react';
import { wallet } from '../../extension/platform';
import { asLabel, msg } from '../../i18n';
import { type CustomContract, loadCustomContract, readContractFile } from '../../payloads';
import { FileField, FormDialog, useCheckedField } from '../forms';
import { Banner, ErrorBanner, TextField, useAction, useT } from '../kit';
import { refresh } from '../session';
import { parseTarget, sameTarget } from './typed-target';

// Past any size that the reader accepts, so a huge file is refused without being loaded whole.
const MAX_BYTES_READ = 8 * 2 ** 20;
const NAMES_SHOWN = 12;

interface Checked {
  file: Pick<CustomContract, 'fileName' | 'format' | 'source'>;
  messages: string[];
}

async function checkFile(chosen: File): Promise<Checked> {
  const bytes = new Uint8Array(await chosen.slice(0, MAX_BYTES_READ).arrayBuffer());
  const file = { fileName: asLabel(chosen.name), ...readContractFile(bytes) };
  return { file, messages: (await loadCustomContract(file)).messages };
}

export function ImportDialog({ onClose }: { onClose: () => void }): ReactNode {
  const t = useT();
  const [checked, setChecked] = useState<Checked>();
  const targetField = useCheckedField('', parseTarget);
  const choose = useAction(async (chosen?: File) => {
    setChecked(undefined);
    if (chosen) setChecked(await checkFile(chosen));
  });

  async function save(): Promise<void> {
    const target = await targetField.read();
    if (!target || !checked) return;
    const replaced = (await wallet.customContracts()).find((other) => sameTarget(other.target, target));
    await wallet.saveCustomContract({ ...checked.file, id: replaced?.id ?? crypto.randomUUID(), target });
    await refresh('contracts');
    onClose();
  }

  return (
    <FormDialog
      title={msg('ui.contracts.importFile')}
      submit={msg('ui.contracts.import')}
      disabled={!checked}
      onSubmit={save}
      onClose={onClose}
    >
      <FileField label={t(msg('ui.contracts.file'))} busy={choose.busy} onChange={choose.run} />
      <ErrorBanner error={choose.error} />
      {checked && <Described messages={checked.messages} />}
      <TextField
        label={t(msg('ui.contracts.target'))}
        hint={t(msg('ui.contracts.targetHint'))}
        {...targetField.input}
      />
      <p className="small muted">{t(msg('ui.contracts.trustWarning'))}</p>
    </FormDialog>
  );
}

function Described({ messages }: { messages: string[] }): ReactNode {
  const t = useT();
  const names = messages.slice(0, NAMES_SHOWN).map((name) => asLabel(name, 32));
  return (
    <Banner tone="success" role="status" title={t(msg('ui.contracts.describes', { count: messages.length }))}>
      <span className="mono">{[...names, ...(messages.length > NAMES_SHOWN ? ['…'] : [])].join(', ')}</span>
    </Banner>
  );
}
