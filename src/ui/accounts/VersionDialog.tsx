import { type ReactNode, useState } from 'react';
import { wallet } from '../../extension/platform';
import { msg } from '../../i18n';
import { type Account, WALLET_VERSIONS, type WalletVersion } from '../../wallet';
import { FormDialog, NetworkSelect } from '../forms';
import { Radio, useT } from '../kit';
import { navigate, refresh, useWalletState } from '../session';
import { accountPath } from './account-path';

export function VersionDialog({ account, onClose }: { account: Account; onClose: () => void }): ReactNode {
  const t = useT();
  const { accounts } = useWalletState();
  const [network, setNetwork] = useState(account.network);
  const [picked, setPicked] = useState<WalletVersion>();
  const siblings = accounts.filter(
    (other) =>
      other.network === network && other.key?.publicKey === account.key?.publicKey && other.key?.walletId === undefined,
  );
  const free = WALLET_VERSIONS.filter((version) => !siblings.some(({ key }) => key?.version === version));
  const chosen = free.find((version) => version === picked) ?? free[0];

  async function add(): Promise<void> {
    if (!chosen) return;
    const added = await wallet.addVersion(account.id, chosen, network);
    await refresh('state');
    navigate(accountPath(added));
  }

  return (
    <FormDialog
      title={msg('ui.accounts.addVersion')}
      submit={msg('ui.accounts.addIt')}
      disabled={!chosen}
      onSubmit={add}
      onClose={onClose}
    >
      <p className="muted">{t(msg('ui.accounts.versionsLead'))}</p>
      <NetworkSelect value={network} onChange={setNetwork} />
      <fieldset className="stack">
        <legend className="visually-hidden">{t(msg('ui.accounts.version'))}</legend>
        {WALLET_VERSIONS.map((version) => (
          <Radio
            key={version}
            name="version"
            label={free.includes(version) ? <strong>{version}</strong> : <span className="muted">{version}</span>}
            hint={t(free.includes(version) ? msg(`ui.accounts.${version}`) : msg('ui.accounts.alreadyAdded'))}
            disabled={!free.includes(version)}
            checked={version === chosen}
            onChange={() => setPicked(version)}
          />
        ))}
      </fieldset>
    </FormDialog>
  );
}
