export { CAUTIOUS_SETTINGS, contactsRecord, settingsRecord } from './records';
export {
  type Contact,
  DEFAULT_SETTINGS,
  type Service,
  type ServiceSettings,
  type Settings,
  WATCHED_ACCOUNTS,
} from './settings';
export { parseGateway, parseName, parseService, parseServiceUrl } from './typed-values';
