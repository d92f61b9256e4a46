export type { Backup, LeftOut } from './check';
export type { Clash } from './clashes';
export { type Contents, type Items, PARTS, type Part } from './contents';
export { type Envelope, MAX_FILE_BYTES, readEnvelope } from './envelope';
export { openBackup, writeBackup } from './file';
export { type Change, contentsOfChanges, planRestore } from './plan';
export { isSettingName, isUrlSetting, type SettingName, serviceOf } from './settings';
