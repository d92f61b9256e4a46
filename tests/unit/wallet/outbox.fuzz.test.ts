import fc from 'fast-check';
import { expect, it } from 'vitest';
import { createMutex } from '../../../src/storage';
import { ZERO_ADDRESS } from '../../../src/ton';
import { createOutbox, isLeftToSite, keyedAccount, type OutboxEntry, type TransferIntent } from '../../../src/wallet';
import { seeded } from '../support/seeded';
import { FAULTS, type Fault, modelChain, PARTS } from './model-chain';

const account = keyedAccount({ publicKey: '11'.repeat(32), version: 'v5r1' }, 'mainnet', 'Model');

/** Approvals 1 to 3 are broadcast, 4 and 5 are left to a site, and 6 goes through a relayer. */
const intentOf = (approval: number): TransferIntent => ({
  kind: 'transfer',
  account,
  delivery: approval <= 3 ? 'broadcast' : 'relay',
  gasless: approval === 6 ? { relay: ZERO_ADDRESS, fee: 1n } : undefined,
  messages: [{ to: ZERO_ADDRESS, givenAddress: ZERO_ADDRESS, bounce: false, amount: BigInt(approval) }],
});

const action = fc.oneof(
  { weight: 6, arbitrary: fc.constantFrom(1, 2, 3, 4, 5, 6).map((approval) => ({ submit: approval })) },
  { weight: 3, arbitrary: fc.constant('advance') },
  { weight: 2, arbitrary: fc.constant('block') },
  { weight: 2, arbitrary: fc.constantFrom(1, 11, 16, 40, 290, 340).map((wait) => ({ wait })) },
  { weight: 1, arbitrary: fc.constantFrom('other device', 'other device, relayed') },
  { weight: 2, arbitrary: fc.constant('sites submit') },
  { weight: 2, arbitrary: fc.constantFrom(1, 21, 230).map((receive) => ({ receive })) },
  { weight: 2, arbitrary: fc.subarray([...PARTS], { minLength: 1 }).map((freeze) => ({ freeze })) },
  { weight: 1, arbitrary: fc.constant('catch up') },
);
/** The actions of one round run at the same time. */
const rounds = fc.array(fc.array(action, { minLength: 1, maxLength: 3 }), { minLength: 3, maxLength: 10 });
/** One for each write and request, in order; a quarter of them are faults. */
const faults = fc.array(fc.constantFrom<Fault>(...Array(21).fill(undefined), ...FAULTS), {
  minLength: 60,
  maxLength: 120,
});

function world(schedule: Fault[]) {
  const chain = modelChain(account.address);
  const answers: OutboxEntry[] = [];
  const announced: OutboxEntry[] = [];
  let stored: OutboxEntry[] = [];
  let signatures = 0;
  let worker = startWorker();

  function startWorker() {
    let stopped = false;
    let stop = () => {};
    const death = new Promise<undefined>((resolve) => {
      stop = () => resolve(undefined);
    });
    async function step<Result>(run: (fault: Fault) => Result): Promise<Result> {
      await Promise.resolve();
      if (stopped) return new Promise(() => {});
      const fault = schedule.shift();
      if (fault !== 'crash' && fault !== 'crash-after') return run(fault);
      if (fault === 'crash-after') run(undefined);
      stopped = true;
      stop();
      worker = startWorker();
      return new Promise(() => {});
    }
    const mutex = createMutex();
    const services = chain.services(step);
    const outbox = createOutbox({
      relay: ({ boc }) =>
        step((fault) => {
          chain.broadcasts.add(boc);
          if (fault !== 'error' && fault !== 'lost') chain.relay(boc);
          if (fault === 'error' || fault === 'unclear') throw new Error('The relayer says no');
        }),
      onRelayFailed: async () => {},
      record: {
        read: () => mutex(async () => stored),
        update: (change) =>
          mutex(async () => {
            const next = await change(stored);
            return step((fault) => {
              if (fault === 'error') throw new Error('The disk is full');
              stored = next;
              return next;
            });
          }),
      },
      chainOf: () => services,
      judge: () => ({ fee: 0n }),
      onSettled: (entry) => void announced.push(entry),
    });
    return { outbox, death };
  }

  // No two signatures are alike, so signing twice could not pass for sending twice.
  const sign = async () => Buffer.alloc(64, ++signatures);

  async function act(what): Promise<void> {
    const { outbox, death } = worker;
    if (what === 'block') chain.makeBlock();
    else if (what === 'other device') chain.sendFromAnotherDevice();
    else if (what === 'other device, relayed') chain.sendFromAnotherDevice(true);
    else if (what === 'sites submit')
      for (const { boc } of answers.filter(({ intent }) => isLeftToSite(intent))) chain.relay(boc);
    else if (what.receive) chain.receive(what.receive);
    else if (what === 'advance') await Promise.race([outbox.advance(), death]);
    else if (what === 'catch up') chain.catchUp();
    else if (what.freeze) what.freeze.forEach(chain.freeze);
    else if (what.wait) chain.wait(what.wait);
    else {
      const submitted = outbox
        .submit(String(what.submit), intentOf(what.submit), () => sign)
        .catch((error) => {
          expect(error.message).toMatch(/service is down|disk is full/);
        });
      const answer = await Promise.race([submitted, death]);
      if (answer && answer !== 'busy') answers.push(answer);
    }
  }

  return { chain, answers, announced, act, entries: () => stored };
}

it('under any schedule of faults, an approval is sent at most once and its end is told truly', async () => {
  const ends = new Set<string>();
  await fc.assert(
    fc.asyncProperty(rounds, faults, fc.boolean(), async (script, given, servicesRecover) => {
      const schedule = [...given];
      const { chain, answers, announced, act, entries } = world(schedule);
      for (const round of script) await Promise.all(round.map(act));
      schedule.length = 0;
      for (const wait of [11, 11, 400, 700, 1, 1]) {
        if (wait === 700 && servicesRecover) await act('catch up');
        for (const next of [{ wait }, 'advance', 'block']) await act(next);
      }

      // The outbox stops asking 900 s after it has signed.
      const waited = script.flat().reduce((sum, what: any) => sum + (what.wait ?? 0), 11 + 11 + 400);
      const recoversInTime = servicesRecover && waited <= 900;
      const written = entries().map(({ boc }) => boc);
      expect(new Set(entries().map(({ id }) => id)).size).toBe(written.length);
      for (const boc of [...chain.broadcasts, ...answers.map((answer) => answer.boc)]) expect(written).toContain(boc);
      const landed = ({ boc, intent }: OutboxEntry) => chain.timesExecuted(boc, intent.delivery === 'relay') === 1;
      for (const told of announced)
        if (told.status !== 'unverified') expect(told.status === 'confirmed').toBe(landed(told));
      for (const answer of answers) if (answer.status === 'refused') expect(landed(answer)).toBe(false);
      for (const entry of entries()) {
        expect(entry.followed).toBe(false);
        const truths = landed(entry) ? ['confirmed'] : ['expired', 'replaced', 'refused'];
        expect(recoversInTime ? truths : [...truths, 'unverified']).toContain(entry.status);
        ends.add(`${entry.intent.delivery} ${entry.status}`);
      }
    }),
    seeded(1000),
  );
  const shared = ['confirmed', 'expired', 'replaced', 'unverified'];
  expect(ends).toEqual(
    new Set(['broadcast refused', ...shared.flatMap((end) => [`broadcast ${end}`, `relay ${end}`])]),
  );
}, 600_000);
