import type { Chain, Trace } from '../../chain';
import { createRelayer } from '../../gasless';
import { errorText, msg } from '../../i18n';
import { effectsOf, lastOwnerIn, messageHopsOf } from '../../preview';
import { createOutbox, type Judge, type Outbox, type TransferIntent, type UnsentTransfer } from '../../wallet';
import { type Core, OWN_NOTICE } from './core';
import { headlineOf, notifyOfEnd } from './notifications';

const FIRST_POLL_MS = 1000;
const LONGEST_POLL_MS = 5000;

/** An item can answer a transfer as the standard says, and keep its owner. Without a service to ask, nothing is said. */
async function keepsAnNft(chain: Chain, trace: Trace, intent: TransferIntent): Promise<boolean> {
  const owner = intent.account.address;
  const gone = [...messageHopsOf(trace, intent).keys()].filter(
    ({ account }) => (lastOwnerIn(trace, account) ?? owner) !== owner,
  );
  if (gone.length === 0) return false;
  const { keptNfts } = await import('../../tokens/kept-nfts');
  return (
    (await keptNfts(chain, owner, new Map(gone.map(({ account, lt }) => [account, lt]))).catch(() => [])).length > 0
  );
}

async function judge(chain: Chain, trace: Trace, intent: TransferIntent): Promise<Awaited<ReturnType<Judge>>> {
  const { fee, failures } = effectsOf(trace, intent);
  // A relayer that brought too little gas for its own fee has still delivered the transfer.
  const feeIndex = intent.gasless ? intent.messages.length - 1 : -1;
  const failure = failures.find(({ messageIndex }) => messageIndex !== feeIndex)?.reason;
  if (failure) return { fee, failure };
  if (await keepsAnNft(chain, trace, intent)) return { fee, failure: msg('preview.nftNotMoved') };
  const unmet = await (await import('../../refunds')).refundsOf(trace, intent);
  return { fee, failure: unmet.failure, refunds: unmet.refunds.length > 0 ? unmet.refunds : undefined };
}

export function openOutbox(core: Core): Outbox {
  const { host, records, networks, notices, chainOf } = core;
  const outbox = createOutbox({
    record: records.outbox,
    chainOf,
    relay: ({ intent: { account }, boc }) => createRelayer(networks[account.network].tonapi).send(account, boc),
    onRelayFailed: ({ id }, error) =>
      notices
        .add(OWN_NOTICE, msg('gasless.notTaken', { cause: errorText(error) }), { heading: 'unconfirmed', about: id })
        .catch(host.report),
    async judge(trace, intent) {
      const judged = await judge(chainOf(intent.account.network, 'normal'), trace, intent);
      if (!intent.batch || intent.holder) return judged;
      return { ...judged, undelivered: await (await import('../../refunds')).undeliveredIn(trace, intent) };
    },
    onSettled: (entry) => void notifyOfEnd(core, entry).catch(host.report),
  });
  return {
    ...outbox,
    async forget(accountId) {
      await outbox.forget(accountId);
      const isOthers = ({ intent }: UnsentTransfer): boolean => intent.account.id !== accountId;
      await records.unsent.update((all) => (all.every(isOthers) ? all : all.filter(isOthers)));
    },
  };
}

/** A notice that a transfer is not confirmed yet lasts no longer than that is true. Bad news takes its place. */
export async function settleNotices({ notices }: Core, outbox: Outbox): Promise<void> {
  for (const notice of (await notices.list()).filter(({ heading }) => heading === 'unconfirmed')) {
    const entry = (await outbox.entries()).find(({ id }) => id === notice.about);
    if (entry?.status === 'pending') continue;
    const news = entry && entry.status !== 'confirmed' && headlineOf(entry);
    if (news) await notices.add(notice.host, news, { heading: 'ended', about: notice.about });
    await notices.dismiss(({ id }) => id === notice.id);
  }
}

/** Returns the function that follows open transfers until none is left. Call it after any change, and at start. */
export function createFollower({ host }: Core, outbox: Outbox): () => Promise<void> {
  const anyOpen = async (): Promise<boolean> => (await outbox.entries()).some(({ followed }) => followed);
  let running = false;
  let calledAgain = false;

  async function follow(): Promise<void> {
    let wait = FIRST_POLL_MS;
    while (await anyOpen()) {
      await host.setAlarm('outbox', 'repeating');
      await host.pause(wait);
      wait = calledAgain ? FIRST_POLL_MS : Math.min(wait * 1.3, LONGEST_POLL_MS);
      calledAgain = false;
      await outbox.advance();
    }
    await host.setAlarm('outbox');
  }

  return async () => {
    calledAgain = true;
    if (running) return;
    running = true;
    try {
      while (calledAgain) {
        calledAgain = false;
        await follow();
      }
    } finally {
      running = false;
    }
  };
}
