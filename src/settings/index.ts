export { checkNamesFree, contactName, nameKey, parseContact, parseMemo } from './contacts';
export { CAUTIOUS_SETTINGS, contactsRecord, settingsRecord } from './records';
export {
  AUTO_LOCK_MINUTES,
  type Contact,
  CURRENCIES,
  DEFAULT_SETTINGS,
  type Service,
  type ServiceSettings,
  type Settings,
  WATCHED_ACCOUNTS,
} from './settings';
export { parseHost } from './typed-host';
export { MAX_NAME_LENGTH, parseGateway, parseName, parseService, parseServiceUrl } from './typed-values';
