import { isDeepStrictEqual } from 'node:util';
import { describe, expect, it } from 'vitest';
import { LoupeError } from '../../src/i18n';
import { decode } from '../../src/storage';
import { rowOf } from '../../src/storage/budgets';
import { until } from '../harness/until';
import { useQuickPasswords } from '../support/quick-passwords';
import { CALLS, type Call, NEW_PASSWORD } from '../support/wallet-calls';
import { PASSWORD, type User, useRig } from '../unit/extension/background/rig';

useQuickPasswords();
const rig = useRig();

type View = Record<string, unknown>;
type Ends = { done?: View; undone?: View; cutShort?: View };
type Answer = { value: unknown } | { error: unknown };

/** All that the user can find out, and the phrases on the disk whether or not an account shows them. */
async function viewOf({ wallet, profile, accountId }: User, seqno: number): Promise<View> {
  const { status, ...state } = await wallet.state();
  const [password, phrases] = await Promise.any(
    [PASSWORD, NEW_PASSWORD].map(async (typed) => {
      const opened = await wallet.revealPhrases(typed).catch((error) => {
        if (error.code !== 'secret-unreadable') throw error;
      });
      return [typed, opened ?? []];
    }),
  ).catch(() => [undefined, []]);
  const { count, current, notices } = await wallet.approvalQueue();
  const hidden = await wallet.hiddenAssets();
  const { batches, lists } = await wallet.batches(accountId);
  const vault = profile.local.get('vault');
  const signer = state.accounts.find(({ key }) => key && !key.ledger);
  return {
    status,
    ...state,
    password,
    phrases,
    passkey: await wallet.passkey(),
    storedKeys: Object.keys(vault ? decode(vault.data).secrets : {}).filter((name) => name.startsWith('phrase:')),
    // The comment is refused only after the key has been unsealed.
    keyWorks:
      status !== 'unlocked' ||
      !signer ||
      (await wallet.decryptComment(signer.id, { sender: signer.address, hex: '' }).catch(({ code }) => code)),
    contacts: await wallet.contacts(),
    batches: batches.map(({ text, closed }) => [text, closed]),
    lists,
    contracts: await wallet.customContracts(),
    hidden,
    // An item’s own entry outranks its exception.
    unhidden: (await wallet.unhiddenItems()).filter((item) => !hidden.includes(item)),
    tokens: await wallet.tokenChoices(),
    unsent: (await wallet.unsentTransfers(accountId)).map(({ end }) => end?.status),
    blocked: await wallet.blockedHosts(),
    sites: (await wallet.sites()).map(({ host, accountId }) => [host, accountId]),
    queue: [count, current?.approval.stage, current?.approval.intent],
    notices: notices.map(({ text }) => text.id),
    outbox: (await wallet.outbox(accountId)).map(({ status }) => status),
    sent: rig.devnet.signer.seqno() - seqno,
  };
}

function copyOf({ profile, seen }: User): User {
  const user = rig.open({ ...profile, local: new Map(profile.local), session: new Map(profile.session) });
  Object.assign(user.seen, { window: seen.window, windowsOpened: seen.windowsOpened });
  return user;
}

/** Shows each write to `onWrite`, which may stop the worker. */
function watched(user: User) {
  const seqno = rig.devnet.signer.seqno();
  let writes = 0;
  const trial = {
    user,
    onWrite: (_step: string): boolean => false,
    restart(): void {
      user.profile.session.clear();
      user.seen.window = undefined;
      user.stopWorker();
    },
    /** The first view that `accepts`, taken while nothing was being written or sent. */
    async atRest(accepts = (_: View) => true): Promise<View> {
      let view: View;
      await until(
        'rest',
        async () => {
          const before = writes;
          view = await viewOf(user, seqno);
          const isBusy = ['signing', 'waiting'].includes(view.queue[1]) || view.outbox.includes('pending');
          return writes === before && !isBusy && accepts(view);
        },
        8000,
      ).catch((error) => {
        // The caller's comparison says what is wrong with the last view.
        if (!view) throw error;
      });
      return view;
    },
  };
  user.faults.stopsAt = (step) => {
    if (step.includes('fetching')) return false;
    writes++;
    return trial.onWrite(step);
  };
  return trial;
}

type Trial = ReturnType<typeof watched>;

const answerOf = (call: Promise<unknown>): Promise<Answer> =>
  call.then(
    (value) => ({ value }),
    (error) => ({ error }),
  );

/** `before writing vault`, for the `count`th time. */
interface Step {
  name: string;
  count: number;
}

function watchFor({ name, count }: Step): (current: string) => boolean {
  let seen = 0;
  return (current) => current === name && ++seen === count;
}

const sweptCaches = new Set<string>();

/** Nearly every call ends by refreshing a cache, and the same code does it for all of them. */
function isSweptCache({ name }: Step): boolean {
  const key = name.replace(/^\w+ \w+ /, '');
  if ((rowOf('local', key) ?? rowOf('session', key))?.[1].kind !== 'cache') return false;
  return sweptCaches.size === sweptCaches.add(name).size;
}

const omitting = (parts: string[], view: View) =>
  Object.fromEntries(Object.entries(view).filter(([part]) => !parts.includes(part)));

async function sweep(method: string, call: Call): Promise<void> {
  const prepared = rig.open();
  const args = await call.prepare(prepared, rig.devnet);
  await watched(prepared).atRest();
  prepared.quit();

  async function begin(): Promise<Trial> {
    const trial = watched(copyOf(prepared));
    await trial.user.wallet.state();
    return trial;
  }

  /** As it ends, and as it is after a restart of the browser. */
  async function endsOf(trial: Trial): Promise<[View, View]> {
    const view = await trial.atRest();
    trial.onWrite = () => false;
    trial.restart();
    return [view, await trial.atRest().finally(trial.user.quit)];
  }

  // Two undisturbed browsers give the states to end in, the true answer, and the writes to interrupt.
  const [undone, undoneRestarted] = await endsOf(await begin());
  const clean = await begin();
  await clean.atRest();
  const steps: Step[] = [];
  clean.onWrite = (name) => {
    steps.push({ name, count: steps.filter((step) => step.name === name).length + 1 });
    return false;
  };
  const truth = await clean.user.wallet[method](...args);
  const [done, doneRestarted] = await endsOf(clean);

  const expectTrue = (answer: Answer, story: string) =>
    expect(answer, story).toEqual({ value: call.answerVaries ? expect.anything() : truth });

  async function expectEnd(trial: Trial, story: string, ends: Ends, unsure: string[] = []) {
    const isSame = (view: View, end: View | undefined, ignored: string[]) =>
      end !== undefined && isDeepStrictEqual(omitting(ignored, view), omitting(ignored, end));
    const isAllowed = (view: View) =>
      isSame(view, ends.done, unsure) ||
      isSame(view, ends.cutShort, unsure) ||
      isSame(view, ends.undone, [...unsure, ...(call.mayHaveChanged ?? [])]);
    const view = await trial.atRest(isAllowed).finally(trial.user.quit);
    if (!isAllowed(view)) expect(view, story).toEqual(ends.done ?? ends.undone);
  }

  async function callTwice(together: boolean): Promise<void> {
    const trial = await begin();
    const first = answerOf(trial.user.wallet[method](...args));
    if (!together) await first;
    const story = together ? 'called twice at once' : 'called twice';
    for (const answer of await Promise.all([first, answerOf(trial.user.wallet[method](...args))]))
      expectTrue(answer, story);
    await expectEnd(trial, story, { done });
  }

  async function stopAndRepeat(step: Step): Promise<void> {
    const trial = await begin();
    trial.onWrite = watchFor(step);
    const story = `stopped ${step.name} (${step.count}), and repeated`;
    expectTrue(await answerOf(trial.user.wallet[method](...args)), story);
    await expectEnd(trial, story, { done });
  }

  async function stopForGood(step: Step, restarts: boolean): Promise<void> {
    const trial = await begin();
    const isIt = watchFor(step);
    let stopped = false;
    const stop = new Promise<undefined>((resolve) => {
      trial.onWrite = (name) => {
        if (!isIt(name)) return false;
        stopped = true;
        resolve(undefined);
        if (restarts) trial.restart();
        return !restarts;
      };
    });
    const answer = await Promise.race([answerOf(trial.user.walletOnce[method](...args)), stop]);
    const story = `${restarts ? 'restarted' : 'stopped'} ${step.name} (${step.count})`;
    if (!restarts) return expectEnd(trial, story, { done, undone: answer ? undefined : undone });
    if (!stopped) await trial.atRest();
    if (!stopped) trial.restart();
    const ends = {
      done: doneRestarted,
      undone: !answer || call.answersFromMemory ? undoneRestarted : undefined,
      cutShort: call.endsWithBrowser && { ...undoneRestarted, ...call.endsWithBrowser },
    };
    await expectEnd(trial, story, ends, ['notices']);
  }

  /** With `lasts`, so does every later write of that key until the call is answered, and the worker then stops. */
  async function fail(step: Step, lasts: boolean): Promise<void> {
    const trial = await begin();
    const { faults, wallet } = trial.user;
    const isIt = watchFor(step);
    let failing = false;
    trial.onWrite = (name) => {
      failing ||= isIt(name);
      return false;
    };
    faults.failsWrite = (key) => {
      if (!failing || !step.name.endsWith(` ${key}`)) return false;
      failing = lasts;
      return true;
    };
    faults.failsErasing = faults.failsWrite;
    const answer = await answerOf(wallet[method](...args));
    const story = `failed ${step.name} (${step.count})${lasts ? ' and after' : ''}`;
    if ('error' in answer) expect(answer.error, story).toBeInstanceOf(LoupeError);
    else expectTrue(answer, story);
    if (lasts) {
      trial.onWrite = () => false;
      failing = false;
      trial.user.stopWorker();
    }
    // A key that memory storage would not take lasts only as long as the worker.
    const unsure = lasts && /unlocked|snapshot/.test(step.name) ? ['status', 'keyWorks'] : [];
    await expectEnd(trial, story, 'error' in answer ? { undone } : { done }, unsure);
  }

  await callTwice(false);
  await callTwice(true);
  for (const [at, step] of steps.entries()) {
    if (isSweptCache(step)) continue;
    await stopAndRepeat(step);
    // To stop for good before one write is to stop after the last.
    if (at === 0 || step.name.startsWith('after'))
      for (const restarts of [false, true]) await stopForGood(step, restarts);
    if (step.name.startsWith('before')) for (const lasts of [false, true]) await fail(step, lasts);
  }
}

it('the table has every method', () => {
  expect(Object.keys(CALLS).sort()).toEqual(rig.open().methods.sort());
});

describe('stopped or failed at any write, or repeated, a call ran once or not at all', { timeout: 300_000 }, () => {
  for (const [method, calls] of Object.entries(CALLS))
    for (const call of calls as Call[]) it([method, call.when].join(' ').trim(), () => sweep(method, call));
});
