import { LoupeError, msg } from '../../../i18n';
import type { Network } from '../../../ton';
import { type Account, keyedAccount } from '../../../wallet';
import { readHoldings } from '../../../wallet/discovery';
import type { ImportApi, LedgerKey } from '../../api';
import type { AccountStore } from '../account-store';
import type { Core } from '../core';

function ledgerAccount({ index, publicKey }: LedgerKey, network: Network, firstKey = publicKey): Account {
  const key = { publicKey, version: 'v4r2' as const, ledger: { index }, ...(firstKey !== publicKey && { firstKey }) };
  return keyedAccount(key, network, `Ledger ${index + 1}`);
}

export function ledgerImportApi(
  { vault, keyring, chainOf }: Core,
  accountStore: AccountStore,
): Pick<ImportApi, 'ledgerWallets' | 'addLedger'> {
  return {
    async ledgerWallets(keys, network) {
      const found = keys.map((key) => ({ key, account: ledgerAccount(key, network) }));
      const { holdings, failure } = await readHoldings(
        chainOf(network),
        found.map(({ account }) => account.address),
      );
      const { accounts } = await accountStore.read();
      const wallets = found.map(({ key, account: { id, address, friendlyAddress } }) => ({
        ...key,
        friendlyAddress,
        added: accounts.some((known) => known.id === id && known.key),
        funds: holdings.get(address)?.funds,
      }));
      return { wallets, failure };
    },

    async addLedger({ keys, firstKey, network, password }) {
      if (keys.length === 0) throw new LoupeError('no-wallet', msg('background.noWalletChosen'));
      return accountStore.change(async (before, save) => {
        const newPassword = await accountStore.passwordForNewVault(before, password);
        if (newPassword !== undefined) await vault.create(newPassword);
        const held = await keyring.publicKeys();
        // An account whose phrase is here keeps it: replaced, the phrase would stay in the vault unseen.
        const keptOr = (account: Account): Account =>
          before.accounts.find(
            ({ id, key }) => id === account.id && key && (key.ledger || held.includes(key.publicKey)),
          ) ?? account;
        const accounts = keys.map((key) => keptOr(ledgerAccount(key, network, firstKey)));
        const { list, added } = await accountStore.withAdded(before, accounts);
        await save(list);
        return added;
      });
    },
  };
}
