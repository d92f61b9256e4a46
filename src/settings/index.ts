export { type Contact, DEFAULT_SETTINGS, type Service, type ServiceSettings, type Settings } from './settings';
