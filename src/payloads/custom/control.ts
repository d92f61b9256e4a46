import type { ControlChange, Field } from '../payload';

const ACTIONS: [verbs: RegExp, action: ControlChange['action']][] = [
  [/^(accept|claim)$/, 'take'],
  [/^(revoke|renounce|remove|drop)$/, 'remove'],
  [/^(grant|change|transfer|set|update|add|propose|upgrade)$/, 'give'],
];

const SUBJECTS: [nouns: RegExp, what: ControlChange['what']][] = [
  [/^roles?$/, 'role'],
  [/^owner(ship)?$/, 'owner'],
  [/^admin$/, 'admin'],
  [/^(code|upgrade)$/, 'code'],
];

/** What a message's name says it does to the control of a contract: `GrantRole`, `change_owner`, `AcceptOwnership2Step`. */
export function controlChangeOf(name: string, fields: Field[]): ControlChange | undefined {
  const words = name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .split(/[^a-z]+/);
  const action = ACTIONS.find(([verbs]) => words.some((word) => verbs.test(word)))?.[1];
  const what = SUBJECTS.find(([nouns]) => words.some((word) => nouns.test(word)))?.[1];
  if (!action || !what) return undefined;
  const [to] = fields.flatMap(({ value }) => (value.type === 'address' ? value.address : []));
  return { what, action, to };
}
