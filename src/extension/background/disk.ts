import type { Text } from '../../i18n';
import { type Disk, encode, sessionRecord } from '../../storage';
import { sha256 } from '../../ton';
import type { Host } from '../platform';

const REMEMBERED = 32;

/** The disk, telling the user of each damaged or unreachable record once, however often it is read. */
export function openDisk({ local, session, deviceKey, report }: Host, tell: (text: Text) => Promise<void>): Disk {
  const told = sessionRecord<string[]>(session, 'told-of-damage', []);
  return {
    area: local,
    deviceKey,
    async onTrouble(text, copy) {
      const mark = sha256(encode([text, copy])).toString('base64');
      await told
        .update(async (marks) => {
          if (marks.includes(mark)) return marks;
          await tell(text);
          return [...marks, mark].slice(-REMEMBERED);
        })
        .catch(report);
    },
  };
}
