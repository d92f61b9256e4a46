import type { AccountLabel } from '../chain';
import { asLabel, msg, type Text } from '../i18n';
import { spellingsOf } from '../review/rules/lookalike';
import { nameKey } from '../settings';
import { friendlyAddress, type RawAddress } from '../ton';
import type { Batch, Payee, SavedList } from './batch';
import { isPayable, type Payable, type Payment, payeeOf } from './payments';
import { heldRows, isDone, isHeld, lastSigned, paidBy } from './progress';
import type { Known } from './rows';

/** A row that can be paid, and may not be meant. A danger has to be ticked. */
export interface Flag {
  id: keyof typeof CHECKS;
  level: 'danger' | 'warning';
  text: Text;
  /** The address that the row's should be compared with. */
  other?: string;
}

/** What a list is compared with. */
export interface Past extends Pick<Known, 'network' | 'people'> {
  recipients: RawAddress[];
  labels: ReadonlyMap<RawAddress, AccountLabel | undefined>;
  batch?: Batch;
  /** The account's other batches and its saved lists, oldest first. */
  earlier: Batch[];
  lists: SavedList[];
  /** The saved list that this one is. */
  listName?: string;
}

type Verdict = Omit<Flag, 'id'> | undefined;
/** Indexes the whole list once, so that each row then costs the same however many there are. */
type Check = (payments: Payment[], past: Past) => (payment: Payable) => Verdict;

const danger = (text: Text, other?: string): Verdict => ({ level: 'danger', text, other });
const warning = (text: Text): Verdict => ({ level: 'warning', text });

function firstBy<Item>(items: Item[], keyOf: (item: Item) => string | undefined): Map<string | undefined, Item> {
  return new Map(items.toReversed().map((item) => [keyOf(item), item]));
}

const duplicate: Check = (payments) => {
  const termsOf = ({ to, sum, comment }: Payment): string => [to?.address, sum?.asset, sum?.amount, comment].join();
  const [byTerms, byPayee] = [firstBy(payments, termsOf), firstBy(payments, ({ to }) => to?.address)];
  return (payment) => {
    const [same, payee] = [byTerms.get(termsOf(payment)), byPayee.get(payment.to.address)];
    if (same && same !== payment) return warning(msg('batch.duplicate', { line: same.row.line }));
    return payee && payee !== payment ? warning(msg('batch.sameRecipient', { line: payee.row.line })) : undefined;
  };
};

const lookalike: Check = (payments, { people, recipients, network }) => {
  const known = new Map<RawAddress, Text>([
    ...recipients.map((address) => [address, msg('finding.pastRecipient')] as const),
    ...people.map(({ address, name }) => [address, msg('batch.quotedName', { name: asLabel(name) })] as const),
  ]);
  const listed = [...firstBy(payments, ({ to }) => to?.address)].flatMap(([address, { row }]) =>
    address === undefined || known.has(address)
      ? []
      : [[address, msg('batch.addressOnLine', { line: row.line })] as const],
  );
  // Two addresses for each glance are enough for one of them to be another than the row's.
  const bearers = new Map<string, [RawAddress, Text][]>();
  const glances = new Map<RawAddress, string[]>();
  for (const [address, knownAs] of [...known, ...listed]) {
    glances.set(address, [...new Set(spellingsOf(address, network).map(({ glance }) => glance))]);
    for (const glance of glances.get(address) ?? [])
      bearers.set(glance, [...(bearers.get(glance) ?? []).slice(0, 1), [address, knownAs]]);
  }
  return ({ to: { address, bounceable } }) => {
    if (known.has(address)) return undefined;
    const twin = glances
      .get(address)
      ?.flatMap((glance) => bearers.get(glance) ?? [])
      .find(([other]) => other !== address);
    return twin && danger(msg('finding.lookalike', { known: twin[1] }), friendlyAddress(twin[0], network, bounceable));
  };
};

const memo: Check = (_, { people, labels }) => {
  const withMemo = firstBy(people, ({ address, memo }) => (memo ? address : undefined));
  return ({ to, comment }) => {
    const [contact, label] = [withMemo.get(to.address), labels.get(to.address)];
    if (contact?.memo && contact.memo !== comment)
      return danger(msg('finding.notContactsMemo', { name: asLabel(contact.name), memo: asLabel(contact.memo) }));
    if (comment !== '' || !label?.memoRequired) return undefined;
    return danger(
      label.name ? msg('finding.memoRequiredBy', { name: asLabel(label.name) }) : msg('finding.memoRequired'),
    );
  };
};

const scam: Check =
  (_, { labels }) =>
  ({ to }) =>
    labels.get(to.address)?.scam ? danger(msg('finding.scam', { address: to.given })) : undefined;

/** By name, the addresses at which it was last paid. Two people of one list may share a name. */
function addressesByName(paid: { at: number; payees: Payee[] }[]): Map<string, Set<RawAddress>> {
  const last = new Map<string, Set<RawAddress>>();
  for (const { payees } of paid.toSorted((first, second) => first.at - second.at)) {
    const here = new Map<string, Set<RawAddress>>();
    for (const { address, names } of payees)
      for (const name of names) here.set(name, (here.get(name) ?? new Set()).add(address));
    for (const [name, addresses] of here) last.set(name, addresses);
  }
  return last;
}

const changed: Check = (payments, { batch, earlier, lists, listName, people, network }) => {
  const own = lists.find(({ name }) => name === listName)?.lastPaid;
  const others = [...earlier.map(paidBy), ...lists.map(({ lastPaid }) => lastPaid)].filter(
    (paid) => paid !== undefined,
  );
  const [inOwn, inAny] = [addressesByName(own ? [own] : []), addressesByName(others)];
  const saved = addressesByName([
    { at: 0, payees: people.map(({ address, name }) => ({ address, names: [nameKey(name)] })) },
  ]);
  // Half paid, the list is its own last time, and its other rows are not new to it.
  const begun = batch && paidBy(batch) ? Object.values(batch.payees) : [];
  const before = new Set([...(own?.payees ?? []), ...begun].map(({ address }) => address));
  const now = new Set(payments.map(({ to }) => to?.address));
  // Without names, an address that has come where another has gone is all that a swap looks like.
  const hasLostOne = own?.payees.some(({ address, names }) => names.length === 0 && !now.has(address));
  return (payment) => {
    const { address, names } = payeeOf(payment);
    const otherIn = (addresses: Set<RawAddress> | undefined): string | undefined => {
      const [other] = addresses && !addresses.has(address) ? addresses : [];
      return other && friendlyAddress(other, network, payment.to.bounceable);
    };
    for (const name of names) {
      const paidAt = otherIn(inOwn.get(name) ?? inAny.get(name));
      if (paidAt) return danger(msg('batch.addressChanged'), paidAt);
      const savedAt = otherIn(saved.get(name));
      if (savedAt) return danger(msg('batch.notContactsAddress'), savedAt);
    }
    if (!own || before.has(address)) return undefined;
    return hasLostOne ? danger(msg('batch.addressReplaced')) : warning(msg('batch.newPayee'));
  };
};

/** A paid row that is then mended is another row, and would be paid again. */
const mended: Check = (payments, { batch }) => {
  const shown = new Set(payments.map(({ held }) => held?.key));
  const gone = [...heldRows(batch).keys()].flatMap((key) => (shown.has(key) ? [] : (batch?.payees[key] ?? [])));
  const marks = new Set(gone.flatMap(({ address, names }) => [address, ...names]));
  return (payment) => {
    const { address, names } = payeeOf(payment);
    return [address, ...names].some((mark) => marks.has(mark)) ? danger(msg('batch.paidThenChanged')) : undefined;
  };
};

/** A list that was put away half paid is most likely being taken up again. */
const resumed: Check = (_, { earlier }) => {
  const last = lastSigned(earlier);
  const held = heldRows(last);
  const wasFinished = Object.keys(last?.payees ?? {}).every((key) => held.get(key)?.every(isDone));
  return ({ sum }) => (!wasFinished && isHeld(held, sum) ? danger(msg('batch.inLastList')) : undefined);
};

/** How many rows the last list had too, and when. A payroll repeats, so this is said once and not of each row. */
export function repeatsOfLast(payments: Payment[], earlier: Batch[]): { count: number; at: number } | undefined {
  const last = lastSigned(earlier);
  const held = heldRows(last);
  const count = payments.filter((payment) => isPayable(payment) && isHeld(held, payment.sum)).length;
  return count > 0 ? { count, at: last?.parts.at(-1)?.at ?? 0 } : undefined;
}

const CHECKS = { mended, scam, lookalike, changed, memo, duplicate, resumed };

/** For each payment, in order. One that is paid or has a problem has none. */
export function flagsOf(payments: Payment[], past: Past): Flag[][] {
  const checks = Object.entries(CHECKS).map(([id, check]) => [id as Flag['id'], check(payments, past)] as const);
  return payments.map((payment) =>
    checks.flatMap(([id, check]) => {
      const verdict = isPayable(payment) ? check(payment) : undefined;
      return verdict ? { id, ...verdict } : [];
    }),
  );
}
