import { msg } from '../i18n';
import type { PreviewSession } from '../preview';
import { callGetter, nftData } from '../tokens';
import type { RawAddress } from '../ton';
import type { Account, OutgoingMessage } from '../wallet';
import { type DryRun, dryRunEach, withSession } from './dry-run';
import type { InspectionPorts } from './inspect';

/** The item's own getters often say more than its exit code. */
async function explained(session: PreviewSession, account: Account, nft: RawAddress, run: DryRun): Promise<DryRun> {
  if (run.state !== 'fails') return run;
  try {
    const data = await nftData(session, nft);
    if (data && data.owner !== account.address) return { ...run, reason: msg('ui.send.nftNotOwned') };
    // TEP-85 asks this getter of every soulbound token.
    const isSoulbound = await callGetter(session, nft, 'get_authority_address', [], () => true);
    return isSoulbound ? { ...run, reason: msg('ui.nfts.soulbound') } : run;
  } catch {
    // The run's own reason stands.
    return run;
  }
}

/** By item: the gas that its transfer needs, or why it would fail. One emulator runs them all. */
export function tryNftTransfers(
  account: Account,
  transfers: OutgoingMessage[],
  ports: Pick<InspectionPorts, 'chain' | 'startEmulator'>,
  signal?: AbortSignal,
): Promise<Map<RawAddress, DryRun>> {
  async function tryAll(session: PreviewSession): Promise<Map<RawAddress, DryRun>> {
    const runs = await dryRunEach(session, account, transfers);
    const trials = new Map<RawAddress, DryRun>();
    for (const [at, { to }] of transfers.entries()) {
      const run = runs[at];
      if (run) trials.set(to, await explained(session, account, to, run));
    }
    return trials;
  }
  return withSession(ports, tryAll, signal);
}
