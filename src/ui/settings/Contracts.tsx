import { type ReactNode, useState } from 'react';
import { openWalletTab, wallet } from '../../extension/platform';
import type { CustomContract } from '../../payloads';
import { friendlyAddress } from '../../ton';
import { editingText, FormDialog, inPopup, Loaded } from '../forms';
import { Address, Badge, Button, EmptyState, IconButton, Screen, useT } from '../kit';
import { navigate, refresh, useRoute, useTopic } from '../session';
import { contractsText as text } from './contracts-text';
import { ImportDialog } from './ImportDialog';
import { text as settingsText } from './text';

const LIST = '/settings/contracts';
const IMPORT = `${LIST}/import`;

export function Contracts(): ReactNode {
  const t = useT();
  const { path } = useRoute();
  const contracts = useTopic('contracts', wallet.customContracts);
  const add = (
    <Button variant="primary" icon="upload" onClick={() => (inPopup() ? openWalletTab(IMPORT) : navigate(IMPORT))}>
      {t(text.importFile)}
    </Button>
  );
  return (
    <Screen title={t(settingsText.contracts)} onBack={() => navigate('/settings')} footer={add}>
      <Loaded query={contracts}>
        {(all) =>
          all.length === 0 ? (
            <EmptyState icon="code" title={t(text.none)}>
              {t(text.lead)}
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
    <li className="card entry">
      <div className="cluster entry-heading">
        <h2 className="grow">{fileName}</h2>
        <Badge>{t(text[format])}</Badge>
        <IconButton icon="trash" label={t(settingsText.removeNamed(fileName))} onClick={() => setRemoving(true)} />
      </div>
      <p className="small muted">{t('address' in target ? text.forAddress : text.forCode)}</p>
      {'address' in target ? (
        <Address value={friendlyAddress(target.address, 'mainnet', true)} />
      ) : (
        <p className="mono">{target.codeHash}</p>
      )}
      {removing && (
        <FormDialog
          title={settingsText.confirmRemoval(fileName)}
          submit={editingText.remove}
          danger
          onSubmit={remove}
          onClose={() => setRemoving(false)}
        >
          <p>{t(text.removeLead)}</p>
        </FormDialog>
      )}
    </li>
  );
}
