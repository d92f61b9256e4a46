import type { KeptToken, Trace } from '../chain';
import { runOf } from '../review';
import type { GetMethods } from '../tokens';
import type { TransferIntent } from '../wallet';
import { classifyContracts, loadReaders, readAccounts, readReached } from './accounts';
import { createBudget } from './budget';
import { readComments } from './comments';
import { askingOnce, type EvidenceContext, everyOf } from './context';
import { accountsBehind, fetchBehindJettons, keepVerified } from './kept-tokens';
import { readLabels } from './labels';
import { watchTonapi } from './late-tonapi';
import { nameTokens } from './names';
import { watchOwnership } from './ownership';
import { identifyPayouts } from './payouts';
import { runOnDevice, runOnTonapi } from './previews';
import { identifyPriceWallets, readSalesAfter } from './sales';
import { verifyTokens } from './tokens';
import { identifyAroundRouters, identifyProxyWallets, readReserves, readStakingPool } from './venues';

/**
 * Gathers the evidence for a transfer, calling `changed` after each step: a fixed number of times, however many
 * messages there are.
 */
export async function examineTransfer(
  given: Omit<EvidenceContext, 'getters'>,
  intent: TransferIntent,
  kept: KeptToken[],
  changed: () => void,
): Promise<void> {
  const { evidence, signal } = given;
  const withinBudget = createBudget(evidence, intent.account.network);
  const context = { ...given, getters: askingOnce(withinBudget(given.session)) };
  // A step that fails leaves its questions open, and the review lists open questions as unchecked.
  const step = async (work: () => Promise<void>): Promise<void> => {
    if (!signal.aborted) await Promise.allSettled([work()]).then(changed);
  };

  const aside = (work: () => Promise<unknown>): void => void work().catch(() => undefined);

  // Started in one task, so that they share the first request for states.
  const accounts = step(() => readAccounts(context));
  const tonapi = evidence.private ? undefined : runOnTonapi(context, intent).finally(changed);
  const device = runOnDevice(context, intent).finally(changed);
  // Nothing waits for a guess.
  aside(async () => given.session.accountStates(accountsBehind(given.facts(), kept)));
  aside(() => accounts.then(() => fetchBehindJettons(context, kept)));

  async function contracts(): Promise<void> {
    await accounts;
    await Promise.all([
      step(() => loadReaders(context)),
      step(() => everyOf([classifyContracts(context), identifyProxyWallets(context)])),
      step(() => verifyTokens(context).finally(() => identifyPayouts(context))),
    ]);
    // Names come from hosts that a token's issuer chose, so no check waits for them.
    await Promise.all([step(() => nameTokens(context)), aftermath()]);
  }

  function venues(trace: Trace, after?: GetMethods): Promise<void>[] {
    return [
      identifyAroundRouters(context, trace).then(() => after && readReserves(context, trace, after)),
      readStakingPool(context, trace, after ?? context.getters),
    ];
  }

  async function aftermath(): Promise<void> {
    const result = await device;
    const state = result?.trace && !result.partial ? result.after : undefined;
    const after = state && askingOnce(withinBudget(state));
    if (!state) await tonapi;
    const trace = state ? result?.trace : runOf(evidence.tonapi)?.trace;
    if (state) await step(() => readSalesAfter(context, state));
    await step(() => readReached(context, trace));
    await step(() =>
      everyOf([
        watchOwnership(context, state && after && { ...state, ...after }),
        ...(trace ? venues(trace, after) : []),
      ]),
    );
    await step(() => everyOf([verifyTokens(context, { after }), identifyPriceWallets(context)]));
    await step(() => nameTokens(context, after));
  }

  async function variation(): Promise<void> {
    const result = await device;
    if (!result || result.partial) return;
    await step(async () => {
      evidence.reruns = (await result.otherOutcomes()).map((rerun) => ({ state: 'ran', ...rerun }));
    });
  }

  async function afterTonapi(): Promise<void> {
    const [, answers] = await Promise.all([accounts, tonapi]);
    if (answers) await step(() => readLabels(context));
  }

  async function onDevice(): Promise<void> {
    await Promise.all([contracts(), variation(), step(() => readComments(context))]);
    // Knowing a contract's kind may have opened the messages wrapped for it.
    await step(() => readComments(context));
    aside(() => keepVerified(context));
    if (tonapi) aside(() => watchTonapi(context, changed));
  }

  await Promise.all([onDevice(), afterTonapi()]);
}
