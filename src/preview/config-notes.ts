import { NEWEST_RULES, type NetworkConfig } from '../chain';
import { msg, type Text } from '../i18n';

/** The newest version of the network's rules that the emulator follows in full. */
const EMULATED_VERSION = 13;

export interface ConfigNotes {
  /** The network's rules are newer than the emulator: a likely reason for a difference from tonapi, never an excuse. */
  newerConfig?: Text;
  /** Something of the network's rules was left out that could change this result. */
  leftOut?: Text;
}

/** The known versions above the emulator's change only rare cases, so they alone are no reason to doubt a run. */
export function configNotes({ version, unread }: Pick<NetworkConfig, 'version' | 'unread'>): ConfigNotes {
  const newerConfig = version > EMULATED_VERSION ? msg('preview.newerConfig', { version }) : undefined;
  if (version > NEWEST_RULES.version) return { newerConfig, leftOut: msg('preview.unknownRules', { version }) };
  if (unread.length === 0) return { newerConfig };
  return { newerConfig, leftOut: msg('preview.unreadSettings', { count: unread.length, numbers: unread.join(', ') }) };
}
