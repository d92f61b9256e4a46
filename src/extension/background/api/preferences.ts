import { checkService } from '../../../chain';
import { withinContractsLimit } from '../../../payloads/custom/limit';
import {
  type Contact,
  checkNamesFree,
  parseContact,
  parseGateway,
  parseService,
  parseServiceUrl,
} from '../../../settings';
import type { WalletApi } from '../../api';
import type { HiddenApi } from '../../api/hidden-api';
import type { TokensApi } from '../../api/tokens-api';
import type { AccountStore } from '../account-store';
import type { Core } from '../core';
import { hiddenApi } from './hidden';
import { tokensApi } from './tokens';

type PreferencesApi = Pick<
  WalletApi,
  | 'updateSettings'
  | 'saveService'
  | 'contacts'
  | 'saveContact'
  | 'removeContact'
  | 'customContracts'
  | 'saveCustomContract'
  | 'removeCustomContract'
> &
  HiddenApi &
  TokensApi;

interface Effects {
  syncLockDeadline(): Promise<void>;
  syncListScript(): Promise<void>;
}

export function preferencesApi(core: Core, accountStore: AccountStore, effects: Effects): PreferencesApi {
  const { host, records, vault, limiters } = core;
  const { checkOwner } = accountStore;

  async function replaceContacts(places: Pick<Contact, 'address' | 'network'>[], ...added: Contact[]): Promise<void> {
    await checkOwner();
    await records.contacts.update((contacts) => {
      const others = contacts.filter(
        (other) => !places.some(({ address, network }) => other.address === address && other.network === network),
      );
      checkNamesFree(added, others);
      return [...others, ...added];
    });
  }

  return {
    async updateSettings({ ipfsGateway, bridgeUrl, ...changes }) {
      await checkOwner();
      await records.settings.update((settings) => ({
        ...settings,
        ...changes,
        services: settings.services,
        ipfsGateway: ipfsGateway === undefined ? settings.ipfsGateway : parseGateway(ipfsGateway),
        bridgeUrl: bridgeUrl === undefined ? settings.bridgeUrl : parseServiceUrl(bridgeUrl),
      }));
      await vault.postponeLock();
      // Awaited, so that the next page to load already follows the setting.
      await Promise.all([effects.syncLockDeadline(), effects.syncListScript()]);
    },

    async saveService(network, service, typed) {
      await checkOwner();
      const chosen = parseService(typed);
      // Going back to the public service must be possible while it is down.
      if (chosen.endpoint || chosen.apiKey) await checkService(host.fetch, network, service, chosen, limiters);
      await records.settings.update(({ services, ...settings }) => ({
        ...settings,
        services: { ...services, [network]: { ...services[network], [service]: chosen } },
      }));
    },

    ...hiddenApi(core),
    ...tokensApi(core),

    contacts: records.contacts.read,
    saveContact: async (contact, edited) => replaceContacts([contact, edited ?? contact], parseContact(contact)),
    removeContact: (address, network) => replaceContacts([{ address, network }]),

    customContracts: records.contracts.read,
    async saveCustomContract(contract) {
      await checkOwner();
      await records.contracts.update((contracts) =>
        withinContractsLimit([...contracts.filter(({ id }) => id !== contract.id), contract]),
      );
    },
    async removeCustomContract(id) {
      await checkOwner();
      await records.contracts.update((contracts) => contracts.filter((contract) => contract.id !== id));
    },
  };
}
