import type { TransferIntent } from '../wallet';
import { classifyContracts, loadReaders, readAccounts, readNewSales, watchControl } from './accounts';
import { askingOnce, type Inquiry } from './inquiry';
import { readLabels } from './labels';
import { runOnDevice, runOnTonapi } from './previews';
import { fetchMastersAhead, nameTokens, verifyTokens } from './tokens';

/**
 * Gathers the evidence for a transfer, calling `changed` after each step: a fixed number of times, however many
 * messages there are.
 */
export async function examineTransfer(inquiry: Inquiry, intent: TransferIntent, changed: () => void): Promise<void> {
  const { evidence, signal } = inquiry;
  // A step that fails leaves its questions open, and the review lists open questions as unchecked.
  const step = async (work: () => Promise<void>): Promise<void> => {
    if (!signal.aborted) await Promise.allSettled([work()]).then(changed);
  };

  // Started in one task, so that they share the first request for states.
  const accounts = step(() => readAccounts(inquiry));
  const tonapi = evidence.private ? undefined : runOnTonapi(inquiry, intent).then(changed);
  const device = runOnDevice(inquiry, intent).finally(changed);

  async function contracts(): Promise<void> {
    await accounts;
    await Promise.all([
      step(() => loadReaders(inquiry)),
      step(() => classifyContracts(inquiry)),
      step(() => verifyTokens(inquiry)),
    ]);
    // Names come from hosts that a token's issuer chose, so no check waits for them.
    await Promise.all([step(() => nameTokens(inquiry)), aftermath()]);
  }

  async function aftermath(): Promise<void> {
    const result = await device;
    const state = result?.trace && !result.partial ? result.after : undefined;
    if (state) await Promise.all([step(() => readNewSales(inquiry, state)), step(() => watchControl(inquiry, state))]);
    else await tonapi;
    const after = state && askingOnce(state);
    await step(() => verifyTokens(inquiry, { after }));
    await step(() => nameTokens(inquiry, after));
  }

  async function variation(): Promise<void> {
    const result = await device;
    if (!result || result.partial) return;
    await step(async () => {
      evidence.varies = await result.varies();
    });
  }

  async function afterTonapi(): Promise<void> {
    await Promise.all([accounts, tonapi]);
    if (!evidence.private) await Promise.all([step(() => fetchMastersAhead(inquiry)), step(() => readLabels(inquiry))]);
  }

  await Promise.all([contracts(), variation(), afterTonapi()]);
}
