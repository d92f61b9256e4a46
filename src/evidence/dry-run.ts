import { errorText, msg, type Text } from '../i18n';
import { openSession, type PreviewSession, startEmulator } from '../preview';
import type { Account, OutgoingMessage } from '../wallet';
import type { InspectionPorts } from './inspect';

/** `attached`: the coins with which it went through. */
export type DryRun = { state: 'succeeds'; attached: bigint } | { state: 'fails' | 'unavailable'; reason: Text };

// Close enough together that a contract which keeps the change does not get much.
const GAS_STEPS = [75n, 100n, 150n, 200n, 300n, 400n, 550n, 750n, 1_100n, 1_500n, 2_100n, 3_100n, 5_100n].map(
  (thousandths) => thousandths * 1_000_000n,
);
const WALLET_FEE = 10_000_000n;
// Runs that go on together share their requests, and each has a time limit that runs while it waits its turn.
const AT_ONCE = 25;

type Ports = Pick<InspectionPorts, 'chain' | 'startEmulator'>;

const unavailable = (error: unknown): DryRun => ({ state: 'unavailable', reason: errorText(error) });

/** Lends `task` one emulator and one reading of each account, until it ends or `signal` aborts. */
export async function withSession<Result>(
  ports: Ports,
  task: (session: PreviewSession) => Promise<Result>,
  signal?: AbortSignal,
): Promise<Result> {
  const session = openSession(ports.chain, (ports.startEmulator ?? startEmulator)());
  signal?.addEventListener('abort', session.close);
  try {
    return await task(session);
  } finally {
    signal?.removeEventListener('abort', session.close);
    session.close();
  }
}

/**
 * Whether a message to a token's contract would go through, by runs on this device alone. If it fails with the gas
 * that it carries, finds the least step that is enough and that the account can pay.
 */
export function dryRun(account: Account, message: OutgoingMessage, ports: Ports): Promise<DryRun> {
  return withSession(ports, (session) => leastGas(session, account, message));
}

/** `dryRun` for each message, as if it were sent alone. */
export async function dryRunEach(
  session: PreviewSession,
  account: Account,
  messages: OutgoingMessage[],
): Promise<DryRun[]> {
  try {
    await session.accountStates([account.address, ...messages.map(({ to }) => to)]);
  } catch (error) {
    return messages.map(() => unavailable(error));
  }
  const runs: DryRun[] = [];
  while (runs.length < messages.length) {
    const next = messages.slice(runs.length, runs.length + AT_ONCE);
    const group = await Promise.all(next.map((message) => leastGas(session, account, message)));
    runs.push(...group);
    // Then a service or the emulator is down, and the rest would only ask it again.
    const [first] = group;
    if (first && group.every(({ state }) => state === 'unavailable')) return messages.map((_, at) => runs[at] ?? first);
  }
  return runs;
}

async function leastGas(session: PreviewSession, account: Account, message: OutgoingMessage): Promise<DryRun> {
  try {
    const first = await runWith(session, account, message, message.amount);
    if (first.state !== 'fails') return first;
    const [state] = await session.accountStates([account.address]);
    const steps = stepsFor(message.amount, (state?.balance ?? 0n) - WALLET_FEE);
    // From the bottom, because a contract may refuse too much as well as too little.
    for (const attached of steps) {
      const run = await runWith(session, account, message, attached);
      if (run.state !== 'fails') return run;
    }
    return first;
  } catch (error) {
    return unavailable(error);
  }
}

function stepsFor(tried: bigint, affordable: bigint): bigint[] {
  const steps = GAS_STEPS.filter((step) => step > tried).map((step) => (step < affordable ? step : affordable));
  return [...new Set(steps)].filter((step) => step > 0n);
}

async function runWith(
  session: PreviewSession,
  account: Account,
  message: OutgoingMessage,
  attached: bigint,
): Promise<DryRun> {
  const sent = { ...message, amount: attached };
  const { failures, partial } = account.key
    ? await session
        .onDevice({ kind: 'transfer', account, delivery: 'broadcast', messages: [sent] })
        .then(({ effects, partial }) => ({ ...effects, partial }))
    : await session.asSentBy(account.address, sent);
  const [failure] = failures;
  if (failure) return { state: 'fails', reason: failure.reason };
  return partial ? { state: 'unavailable', reason: msg('evidence.cutShort') } : { state: 'succeeds', attached };
}
