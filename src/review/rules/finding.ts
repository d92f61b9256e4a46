import type { Text } from '../../i18n';
import type { FindingId, Level } from '../policy';

export interface Finding {
  id: FindingId | `check-failed:${FindingId}`;
  level: Level;
  /** One plain sentence. */
  text: Text;
  /** What to do. Every danger has it. */
  advice?: Text;
  /** It is about the moment when the review opened, so later checks cannot clear it. */
  lasting?: true;
  /** For a look-alike: both addresses in the same form, to mark where they differ. */
  comparison?: { given: string; known: string; knownAs: Text };
}
