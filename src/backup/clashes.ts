import { appearanceFor, wordsOf } from '../imitation/appearance';
import { spellingsOf } from '../review/rules/lookalike';
import type { Contact } from '../settings';
import { type Contents, placeOf } from './contents';

export interface Clash {
  /**
   * - `name`: another address has this name, or one that looks like it.
   * - `address`: another address looks like this one when both are shortened.
   * - `alias`: the wallet has this address in its other list, under another name.
   */
  kind: 'name' | 'address' | 'alias';
  other: Contact;
}

/** Reviews name an address after a contact or an account alike. */
const namedIn = ({ contacts, accounts }: Contents): Contact[] => [...contacts, ...accounts];

/** Finds, for a contact or an account of `given`, one in the wallet or in the same file that it could be taken for. */
export async function clashFinder(
  given: Contents,
  current: Contents,
): Promise<(part: 'contacts' | 'accounts', entry: Contact) => Clash | undefined> {
  const everyone = [...namedIn(current), ...namedIn(given)];
  const appearance = await appearanceFor(everyone.map(({ name }) => name));

  function marksOf({ network, address, name }: Contact): [Clash['kind'], string][] {
    const look = appearance(name);
    return [
      ['name', `${network} name ${wordsOf(look).join('') || look}`],
      ...spellingsOf(address, network).map(({ glance }): [Clash['kind'], string] => [
        'address',
        `${network} address ${glance}`,
      ]),
    ];
  }

  // Two addresses for each mark are enough for one of them to be another than the entry's.
  const bearers = new Map<string, Contact[]>();
  for (const entry of everyone)
    for (const [, mark] of marksOf(entry)) {
      const [first, second] = bearers.get(mark) ?? [];
      if (!second && first?.address !== entry.address) bearers.set(mark, first ? [first, entry] : [entry]);
    }

  const byPlace = (list: Contact[]): Map<string, Contact> => new Map(list.map((each) => [placeOf(each), each]));
  const otherList = { contacts: byPlace(current.accounts), accounts: byPlace(current.contacts) };

  return (part, entry) => {
    for (const [kind, mark] of marksOf(entry)) {
      const other = bearers.get(mark)?.find(({ address }) => address !== entry.address);
      if (other) return { kind, other };
    }
    const other = otherList[part].get(placeOf(entry));
    return other && other.name !== entry.name ? { kind: 'alias', other } : undefined;
  };
}
