import type { Text } from '../../i18n';

export type Level = 'block' | 'danger' | 'warning';

export interface Finding {
  id: string;
  level: Level;
  /** One plain sentence. */
  text: Text;
  /** What to do. Every danger has it. */
  advice?: Text;
  /** For a look-alike: both addresses in the same form, to mark where they differ. */
  comparison?: { given: string; known: string; knownAs: Text };
}
