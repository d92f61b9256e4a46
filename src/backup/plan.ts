import { type Contact, contactName, MAX_NAME_LENGTH } from '../settings';
import { type Clash, clashFinder } from './clashes';
import { byKey, type Contents, contentsFrom, differences, type Items, keyOf, PARTS, type Part } from './contents';

/** One thing that a restore would do. */
export type Change<Of extends Part = Part> = {
  [Each in Of]: {
    part: Each;
    item: Items[Each];
    replaces?: Items[Each];
    clash?: Clash;
    /** It is not done unless the user picks this very one. */
    optIn: boolean;
    /** Equal for changes that are shown the same, and do the same. */
    id: string;
  };
}[Of];

/** Contacts cannot share a name, so one whose name another address has is given a number. */
function withOwnNames(given: Contact[], current: Contact[]): Contact[] {
  const here = new Set(current.map((contact) => `${contactName(contact)} ${contact.address}`));
  const taken = new Set(current.map(contactName));
  const lastNumbers = new Map<string, number>();
  return given.map((contact) => {
    let named = contact;
    while (taken.has(contactName(named)) && !here.has(`${contactName(named)} ${named.address}`)) {
      const number = (lastNumbers.get(contactName(contact)) ?? 1) + 1;
      lastNumbers.set(contactName(contact), number);
      const suffix = ` (${number})`;
      named = {
        ...contact,
        name:
          [...contact.name]
            .slice(0, MAX_NAME_LENGTH - suffix.length)
            .join('')
            .trimEnd() + suffix,
      };
    }
    taken.add(contactName(named));
    return named;
  });
}

/** What `given` would change in a wallet that holds `current`, in the order of a preview. */
export async function planRestore(given: Contents, current: Contents): Promise<Change[]> {
  const findClash = await clashFinder(given, current);
  const asWritten = byKey('contacts', given.contacts);
  const clashOf: { [Each in Part]?: (item: Items[Each]) => Clash | undefined } = {
    contacts: (contact) => findClash('contacts', asWritten.get(keyOf('contacts', contact)) ?? contact),
    accounts: (account) => findClash('accounts', account),
  };
  // The user has brought these back by hand.
  const unhidden = new Set(current.hidden.flatMap(({ except = [] }) => except));
  const offered = {
    ...given,
    contacts: withOwnNames(given.contacts, current.contacts),
    hidden: given.hidden.filter(({ address }) => !unhidden.has(address)),
  };

  function changesOf<Each extends Part>(part: Each): Change<Each>[] {
    return differences(part, offered, current).map(({ item, replaces }) => {
      const clash = clashOf[part]?.(item);
      // Endpoints and settings always replace something. A new contract file can outrank one for the same code.
      const optIn = replaces !== undefined || clash !== undefined || part === 'contracts';
      return { part, item, replaces, clash, optIn, id: JSON.stringify([part, item, replaces, clash]) };
    });
  }

  return PARTS.flatMap((part) => changesOf(part) as Change[]);
}

export function contentsOfChanges(changes: Change[]): Contents {
  return contentsFrom(<Each extends Part>(part: Each) =>
    changes.flatMap((change) => (change.part === part ? [change.item as Items[Each]] : [])),
  );
}
