import * as v from 'valibot';
import { LANGUAGES, msg } from '../i18n';
import { type Disk, diskRecord, NetworkSchema, RawAddressSchema, type StoredRecord } from '../storage';
import type { Network } from '../ton';
import { type Contact, DEFAULT_SETTINGS, type Service, type ServiceSettings, type Settings } from './settings';

const ServiceSchema = v.object({ endpoint: v.string(), apiKey: v.string() });
const ServicesSchema = v.object({ tonapi: ServiceSchema, toncenter: ServiceSchema });

const SettingsSchema = v.object({
  language: v.picklist(['auto', ...LANGUAGES]),
  currency: v.pipe(v.string(), v.regex(/^[A-Z]{3}$/)),
  autoLockMinutes: v.pipe(v.number(), v.finite(), v.gtValue(0)),
  hideBalances: v.optional(v.boolean(), false),
  appearInPickers: v.boolean(),
  privatePreviews: v.boolean(),
  useTonapi: v.optional(v.boolean(), true),
  notifications: v.boolean(),
  paymentNotifications: v.optional(v.boolean(), false),
  developerMode: v.boolean(),
  ipfsGateway: v.string(),
  bridgeUrl: v.string(),
  services: v.object({ mainnet: ServicesSchema, testnet: ServicesSchema }),
});

/** For a setting that cannot be read: the choice that gives least away, whatever the user's own was. */
export const CAUTIOUS_SETTINGS: Settings = {
  ...DEFAULT_SETTINGS,
  autoLockMinutes: 1,
  hideBalances: true,
  privatePreviews: true,
  appearInPickers: false,
};

const Fields = v.fallback(v.record(v.string(), v.unknown()), {});
const fieldsOf = (found: unknown): Record<string, unknown> => v.parse(Fields, found);

function mend(found: unknown): unknown {
  const given = fieldsOf(found);
  const fields = Object.entries(SettingsSchema.entries).filter(
    ([name, schema]) => name in given && v.is(schema, given[name]),
  );
  const readable = { ...CAUTIOUS_SETTINGS, ...Object.fromEntries(fields.map(([name]) => [name, given[name]])) };
  if (v.is(SettingsSchema.entries.services, given.services)) return readable;
  const serviceAt = (network: Network, service: Service): ServiceSettings => {
    const { endpoint, apiKey } = fieldsOf(fieldsOf(fieldsOf(given.services)[network])[service]);
    // A key goes with its endpoint, or the public service would be sent one that was meant for another.
    if (typeof endpoint !== 'string') return { endpoint: '', apiKey: '' };
    return { endpoint, apiKey: typeof apiKey === 'string' ? apiKey : '' };
  };
  const servicesOf = (network: Network): Settings['services'][Network] => ({
    tonapi: serviceAt(network, 'tonapi'),
    toncenter: serviceAt(network, 'toncenter'),
  });
  // Previews that the user trusted their own service with must not go to the public one.
  return {
    ...readable,
    privatePreviews: true,
    services: { mainnet: servicesOf('mainnet'), testnet: servicesOf('testnet') },
  };
}

export function settingsRecord(disk: Disk): StoredRecord<Settings> {
  return diskRecord<Settings>(disk, {
    key: 'settings',
    title: msg('settings.settingsTitle'),
    schema: SettingsSchema,
    initial: DEFAULT_SETTINGS,
    mend,
    damageReport: msg('settings.damaged'),
  });
}

export function contactsRecord(disk: Disk): StoredRecord<Contact[]> {
  const schema = v.array(
    v.object({ name: v.string(), address: RawAddressSchema, network: NetworkSchema, memo: v.optional(v.string()) }),
  );
  return diskRecord<Contact[]>(disk, {
    key: 'contacts',
    title: msg('settings.contactsTitle'),
    schema,
    initial: [],
    sealed: true,
    // Format 2 only adds the memo, which an older Loupe would drop.
    migrations: [(contacts) => contacts],
  });
}
