import { asLabel, LoupeError, msg } from '../i18n';
import { withoutFormatting } from '../ton';
import type { Contact } from './settings';
import { parseName } from './typed-values';

const MAX_MEMO_LENGTH = 120;

/** Equal for names that people take for the same. */
export function nameKey(name: string): string {
  return name
    .normalize('NFKC')
    .replace(/\p{Default_Ignorable_Code_Point}/gu, '')
    .replace(/\s+/g, ' ')
    .trim()
    .toLowerCase();
}

/** As written, less what comes along unseen with a paste. Undefined for none. */
export function parseMemo(typed: string): string | undefined {
  const memo = withoutFormatting(typed).trim();
  if (/\p{Cc}/u.test(memo) || [...memo].length > MAX_MEMO_LENGTH)
    throw new LoupeError('memo-form', msg('settings.badMemo', { length: MAX_MEMO_LENGTH }));
  return memo || undefined;
}

export function parseContact({ name, address, network, memo }: Contact): Contact {
  const parsed = parseMemo(memo ?? '');
  return { network, address, name: parseName(name), ...(parsed && { memo: parsed }) };
}

/** Equal for contacts that a list of payments could not tell apart. */
export const contactName = ({ network, name }: Pick<Contact, 'network' | 'name'>): string =>
  `${network} ${nameKey(name)}`;

export function checkNamesFree(added: Pick<Contact, 'network' | 'name'>[], others: Contact[]): void {
  const taken = new Set(others.map(contactName));
  for (const contact of added) {
    if (taken.has(contactName(contact)))
      throw new LoupeError('contact-name', msg('settings.nameTaken', { name: asLabel(contact.name) }));
    taken.add(contactName(contact));
  }
}
