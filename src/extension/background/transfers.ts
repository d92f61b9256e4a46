import { createRelayer } from '../../gasless';
import { errorText, msg } from '../../i18n';
import { effectsOf } from '../../preview';
import { createOutbox, type Judge, type Outbox, type OutboxEntry } from '../../wallet';
import { type Core, OWN_NOTICE } from './core';

const FIRST_POLL_MS = 1000;
const LONGEST_POLL_MS = 5000;

const judge: Judge = (trace, intent) => {
  const { fee, failures } = effectsOf(trace, intent);
  // A relayer that brought too little gas for its own fee has still delivered the transfer.
  const feeIndex = intent.gasless ? intent.messages.length - 1 : -1;
  return { fee, failure: failures.find(({ messageIndex }) => messageIndex !== feeIndex)?.reason };
};

export function openOutbox({ host, records, networks, notices, chainOf, translator }: Core): Outbox {
  async function notify({ status, intent, result }: OutboxEntry): Promise<void> {
    if (status === 'pending' || !(await records.settings.read()).notifications) return;
    const t = await translator();
    const lines = [intent.account.name, result?.failure && t(result.failure)];
    await host.notify(t(msg(`background.${status}`)), lines.filter(Boolean).join('\n'));
  }
  return createOutbox({
    record: records.outbox,
    chainOf,
    relay: ({ intent: { account }, boc }) => createRelayer(networks[account.network].tonapi).send(account, boc),
    onRelayFailed: (error) =>
      notices.add(OWN_NOTICE, msg('gasless.notTaken', { cause: errorText(error) })).catch(host.report),
    judge,
    onSettled: (entry) => void notify(entry).catch(host.report),
  });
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
