import { type AccountEvent, outgoingOf, payeesOf } from '../../history';
import type { Page } from '../../portfolio';
import { recipientsOf } from '../../review';
import { newestThatFit } from '../../storage';
import type { RawAddress } from '../../ton';
import { type Account, seqnoOf } from '../../wallet';
import type { Core } from './core';
import type { HistoryReading } from './history-reading';
import { changeRecipients, KEPT_RECIPIENTS, withNewestPage, withOlderPage } from './recipients';

// Another device may act at any time, and nothing here would hear of it.
const READING_LIFETIME_MS = 600_000;

/** How many events sent something, if everyone that they sent to is among `recipients`. */
function sendingsIn(events: AccountEvent[], recipients: Set<RawAddress>): number | undefined {
  const sendings = events
    .filter(({ inProgress }) => !inProgress)
    .map(outgoingOf)
    .filter((operations) => operations.length > 0);
  const areRecorded = sendings
    .flat()
    .every(({ kind, counterparty }) => kind === 'burn' || (counterparty && recipients.has(counterparty.address)));
  return areRecorded ? sendings.length : undefined;
}

/** An index may be behind, and does not say so. But each transfer has used one seqno, which a node tells. */
async function confirmWhole(core: Core, account: Account, reading: HistoryReading): Promise<void> {
  const [state] = await core.chainOf(account.network, 'normal').accountStates([account.address]);
  if (!state || seqnoOf(account, state) !== reading.sendings) return;
  await core.historyReadings.update((all) =>
    all[account.id] === reading ? { ...all, [account.id]: { ...reading, seqno: reading.sendings } } : all,
  );
}

/** Records the payees in a page of the account's own history, and how much of that history has now been read. */
export async function learnFromHistory(
  core: Core,
  account: Account,
  { items, next }: Page<AccountEvent, bigint>,
  beforeLt: bigint | undefined,
  short = false,
): Promise<void> {
  const payees = items.flatMap((event) => payeesOf(event, account.network));
  // A look at what is new leaves a longer reading as it is: the seqno shows whether that still holds.
  if (short && next !== undefined)
    return void (await changeRecipients(core, account.network, (known) => withNewestPage(known, payees)));
  const readings = await core.historyReadings.update(async (all) => {
    const isNewest = beforeLt === undefined;
    const continued = all[account.id]?.next === beforeLt ? all[account.id] : undefined;
    const soFar: HistoryReading | undefined = isNewest ? { startedAt: core.host.now(), sendings: 0 } : continued;
    const later = soFar && (soFar.oldestPayee ? [soFar.oldestPayee] : []);
    const recipients = await changeRecipients(core, account.network, (known) =>
      isNewest ? withNewestPage(known, payees) : withOlderPage(known, payees, later),
    );
    if (!soFar) return all;
    const [read, kept] = [new Set([...(later ?? []), ...payees]), new Set(recipients)];
    const oldestPayee =
      [...read].find((address) => !kept.has(address)) ?? recipients.find((address) => read.has(address));
    const more = sendingsIn(items, kept);
    const sendings = more === undefined || soFar.sendings === undefined ? undefined : soFar.sendings + more;
    const others = Object.entries(all).filter(([id]) => id !== account.id);
    const reading: HistoryReading = { startedAt: soFar.startedAt, next, oldestPayee, sendings };
    return Object.fromEntries(newestThatFit('history-readings', [...others, [account.id, reading] as const]));
  });
  const reading = readings[account.id];
  // The page does not wait for this, and without it there is merely no claim.
  if (reading?.sendings !== undefined && reading.next === undefined)
    confirmWhole(core, account, reading).catch(() => {});
}

/** The seqno up to which `recipients` has everyone that the account has sent to, if that is known and it is the latest. */
export async function seqnoReadTo(core: Core, account: Account, recipients: RawAddress[]): Promise<number | undefined> {
  const reading = (await core.historyReadings.read())[account.id];
  if (reading?.seqno === undefined || Math.abs(core.host.now() - reading.startedAt) > READING_LIFETIME_MS)
    return undefined;
  // A full list may have dropped some, and a damaged one starts afresh.
  if (recipients.length >= KEPT_RECIPIENTS || (reading.oldestPayee && !recipients.includes(reading.oldestPayee)))
    return undefined;
  let { seqno } = reading;
  for (const entry of await core.records.outbox.read()) {
    const { intent, status } = entry;
    if (intent.account.id !== account.id || entry.seqno < seqno) continue;
    if (entry.seqno > seqno || status === 'replaced' || status === 'unverified') return undefined;
    if (status !== 'confirmed' && status !== 'failed') continue;
    if (!recipientsOf(intent).every((address) => recipients.includes(address))) return undefined;
    seqno += 1;
  }
  return seqno;
}
