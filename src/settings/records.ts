import * as v from 'valibot';
import { LANGUAGES, msg } from '../i18n';
import { type Disk, diskRecord, NetworkSchema, RawAddressSchema, type StoredRecord } from '../storage';
import { type Contact, DEFAULT_SETTINGS, type Settings } from './settings';

const ServiceSchema = v.object({ endpoint: v.string(), apiKey: v.string() });
const ServicesSchema = v.object({ tonapi: ServiceSchema, toncenter: ServiceSchema });

const SettingsSchema = v.object({
  language: v.picklist(['auto', ...LANGUAGES]),
  currency: v.pipe(v.string(), v.regex(/^[A-Z]{3}$/)),
  autoLockMinutes: v.pipe(v.number(), v.finite(), v.gtValue(0)),
  appearInPickers: v.boolean(),
  privatePreviews: v.boolean(),
  notifications: v.boolean(),
  developerMode: v.boolean(),
  ipfsGateway: v.string(),
  bridgeUrl: v.string(),
  services: v.object({ mainnet: ServicesSchema, testnet: ServicesSchema }),
});

export function settingsRecord(disk: Disk): StoredRecord<Settings> {
  return diskRecord<Settings>(disk, {
    key: 'settings',
    title: msg('settings.settingsTitle'),
    schema: SettingsSchema,
    initial: DEFAULT_SETTINGS,
  });
}

export function contactsRecord(disk: Disk): StoredRecord<Contact[]> {
  const schema = v.array(v.object({ name: v.string(), address: RawAddressSchema, network: NetworkSchema }));
  return diskRecord<Contact[]>(disk, {
    key: 'contacts',
    title: msg('settings.contactsTitle'),
    schema,
    initial: [],
    sealed: true,
  });
}
