import { type ReactNode, useState } from 'react';
import { openWalletTab, wallet } from '../../extension/platform';
import { msg } from '../../i18n';
import type { CustomContract } from '../../payloads';
import { friendlyAddress } from '../../ton';
import { FormDialog, inPopup, Loaded } from '../forms';
import { Address, Badge, Button, EmptyState, IconButton, Screen, useT } from '../kit';
import { navigate, refresh, useRoute, useTopic } from '../session';
import { ImportDialog } from './ImportDialog';

const LIST = '/settings/contracts';
const IMPORT = `${LIST}/import`;

export function Contracts(): ReactNode {
  const t = useT();
  const { path } = useRoute();
  const contracts = useTopic('contracts', wallet.customContracts);
  const add = (
    <Button variant="primary" icon="upload" onClick={() => (inPopup() ? openWalletTab(IMPORT) : navigate(IMPORT))}>
      {t(msg('ui.contracts.importFile'))}
    </Button>
  );
  return (
    <Screen title={t(msg('ui.settings.contracts'))} onBack={() => navigate('/settings')} footer={add}>
      <Loaded query={contracts}>
        {(all) =>
          all.length === 0 ? (
            <EmptyState icon="code" title={t(msg('ui.contracts.none'))}>
              {t(msg('ui.contracts.lead'))}
            </EmptyState>
          ) : (
            <ul className="stack">
              {all.map((contract) => (
                <ContractCard key={contract.id} contract={contract} />
              ))}
            </ul>
          )
        }
      </Loaded>
      {path === IMPORT && <ImportDialog onClose={() => navigate(LIST, { replace: true })} />}
    </Screen>
  );
}

function ContractCard({ contract: { id, fileName, format, target } }: { contract: CustomContract }): ReactNode {
  const t = useT();
  const [removing, setRemoving] = useState(false);

  async function remove(): Promise<void> {
    await wallet.removeCustomContract(id);
    await refresh('contracts');
  }

  return (
    <li className="card saved-entry">
      <div className="cluster saved-entry-heading">
        <h2 className="grow">
          <bdi>{fileName}</bdi>
        </h2>
        <Badge>{t(msg(`ui.contracts.${format}`))}</Badge>
        <IconButton
          icon="trash"
          label={t(msg('ui.settings.removeNamed', { name: fileName }))}
          onClick={() => setRemoving(true)}
        />
      </div>
      <p className="small muted">
        {t('address' in target ? msg('ui.contracts.forAddress') : msg('ui.contracts.forCode'))}
      </p>
      {'address' in target ? (
        <Address value={friendlyAddress(target.address, 'mainnet', true)} />
      ) : (
        <p className="mono">{target.codeHash}</p>
      )}
      {removing && (
        <FormDialog
          title={msg('ui.settings.confirmRemoval', { name: fileName })}
          submit={msg('ui.forms.remove')}
          danger
          onSubmit={remove}
          onClose={() => setRemoving(false)}
        >
          <p>{t(msg('ui.contracts.removeLead'))}</p>
        </FormDialog>
      )}
    </li>
  );
}
