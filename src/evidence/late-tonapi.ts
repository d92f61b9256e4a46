import type { EvidenceContext } from './context';

const POLL_MS = 100;

/**
 * For when only tonapi's answers are still out. Sets `awaitsTonapi` if a service has kept a request waiting. A request
 * that merely waits for its turn at a healthy tonapi is no reason to go on without it.
 */
export async function watchTonapi({ chain, evidence, signal }: EvidenceContext, changed: () => void): Promise<void> {
  while (!signal.aborted) {
    const preview = evidence.tonapi;
    const { tonapi, toncenter } = await chain.serviceStatus();
    // Standing in for toncenter has used the turn that tonapi's preview would have had.
    const isLate = tonapi.late || (toncenter.late && !tonapi.keyed && !preview);
    if (isLate && !evidence.awaitsTonapi && preview === evidence.tonapi) {
      evidence.awaitsTonapi = true;
      changed();
    }
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  }
}
