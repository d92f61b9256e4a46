import { LANGUAGES } from '../i18n';
import { AUTO_LOCK_MINUTES, CURRENCIES, type Service, type Settings } from '../settings';
import type { Network } from '../ton';
import { type Contents, ENDPOINT_NAMES, type Items } from './contents';

export type EndpointName = Items['endpoints']['name'];
export type SettingName = Exclude<keyof Settings, 'services' | EndpointName>;

const SWITCH = [true, false];

/** What Settings offers for each. A new setting does not compile until it has its row. */
const CHOICES: { [Name in SettingName]: readonly Settings[Name][] } = {
  autoLockMinutes: AUTO_LOCK_MINUTES,
  hideBalances: SWITCH,
  privatePreviews: SWITCH,
  useTonapi: SWITCH,
  appearInPickers: SWITCH,
  paymentNotifications: SWITCH,
  notifications: SWITCH,
  developerMode: SWITCH,
  language: ['auto', ...LANGUAGES],
  currency: CURRENCIES,
};

export const isSettingName = (name: string): name is SettingName => Object.hasOwn(CHOICES, name);

export function isOffered({ name, value }: Items['settings']): boolean {
  return isSettingName(name) && CHOICES[name].some((choice) => choice === value);
}

export const isUrlSetting = (name: EndpointName): name is 'bridgeUrl' | 'ipfsGateway' => !name.includes('/');

export const serviceOf = (name: `${Network}/${Service}`): [Network, Service] => name.split('/') as [Network, Service];

/** API keys stay behind. */
export function settingsToSave(settings: Settings): Pick<Contents, 'endpoints' | 'settings'> {
  function urlOf(name: EndpointName): string {
    if (isUrlSetting(name)) return settings[name];
    const [network, service] = serviceOf(name);
    return settings.services[network][service].endpoint;
  }
  const names = Object.keys(CHOICES).filter(isSettingName);
  return {
    endpoints: ENDPOINT_NAMES.map((name) => ({ name, url: urlOf(name) })),
    settings: names.map((name) => ({ name, value: settings[name] })),
  };
}

function withEndpoint(settings: Settings, { name, url }: Items['endpoints']): Settings {
  if (isUrlSetting(name)) return { ...settings, [name]: url };
  const [network, service] = serviceOf(name);
  const { services } = settings;
  // A key goes with its endpoint, or a file could have the user's key sent anywhere.
  const ofNetwork = { ...services[network], [service]: { endpoint: url, apiKey: '' } };
  return { ...settings, services: { ...services, [network]: ofNetwork } };
}

/** `restored` must have been checked. */
export function withRestoredSettings(settings: Settings, restored: Contents): Settings {
  const values = Object.fromEntries(restored.settings.map(({ name, value }) => [name, value]));
  return restored.endpoints.reduce(withEndpoint, { ...settings, ...values });
}
