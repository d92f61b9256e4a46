import { asLabel, msg, type Text } from '../../i18n';
import { friendlyAddress, type Network, type RawAddress } from '../../ton';
import { beneficiariesOf } from '../facts/questions';
import type { TransferFacts } from '../facts/transfer';
import { firstOf, type TransferRule } from './rule';

interface Spelling {
  whole: string;
  /** What is left of it in a shortened address. */
  glance: string;
}

// The first two characters of a friendly address are flags, and its last three are mostly a checksum over them.
export function spellingsOf(address: RawAddress, network: Network): Spelling[] {
  const friendly = [false, true].map((bounceable) => friendlyAddress(address, network, bounceable));
  return [
    ...friendly.map((whole) => ({ whole, glance: `${whole.slice(2, 4)}…${whole.slice(-3)}` })),
    { whole: address, glance: `${address.slice(-64, -60)}…${address.slice(-4)}` },
  ];
}

function knownAddresses({ knowledge, contactNames, ownNames }: TransferFacts): Map<RawAddress, Text> {
  return new Map([
    ...knowledge.pastRecipients.map((address) => [address, msg('finding.pastRecipient')] as const),
    ...[...contactNames].map(
      ([address, name]) => [address, msg('finding.savedContact', { name: asLabel(name) })] as const,
    ),
    ...[...ownNames].map(([address, name]) => [address, msg('finding.ownAccount', { name: asLabel(name) })] as const),
  ]);
}

export const lookalikeRecipient: TransferRule = {
  id: 'lookalike-recipient',
  advice: msg('advice.copyAddress'),
  check(facts) {
    const known = knownAddresses(facts);
    const named = new Set(facts.allMessages.flatMap((message) => beneficiariesOf(facts, message)));
    const strangers = [...named].filter((address) => !known.has(address));
    if (strangers.length === 0) return undefined;
    const given = new Map(
      strangers.flatMap((address) => spellingsOf(address, facts.network)).map(({ glance, whole }) => [glance, whole]),
    );
    return firstOf([...known], ([address, knownAs]) =>
      firstOf(spellingsOf(address, facts.network), ({ glance, whole }) => {
        const twin = given.get(glance);
        return twin
          ? { text: msg('finding.lookalike', { known: knownAs }), comparison: { given: twin, known: whole, knownAs } }
          : undefined;
      }),
    );
  },
};
