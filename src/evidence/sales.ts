import type { StateReader } from '../preview';
import { WELL_KNOWN_JETTONS } from '../registry';
import { priceWalletsToCheck, salesToWatch } from '../review';
import { jettonWalletAddress, saleIn } from '../tokens';
import type { EvidenceContext } from './context';

// Room for 255 honest listings, and an end to a request whose every price names no token.
const MAX_QUESTIONS = 320;

/** A sale's first message can change its terms, and so can any other message of the request. */
export async function readSalesAfter({ facts, evidence }: EvidenceContext, after: StateReader): Promise<void> {
  for (const state of await after.accountStates(salesToWatch(facts()))) {
    const terms = saleIn(state);
    if (terms) evidence.salesAfter[state.address] = terms;
  }
}

/**
 * A sale names each jetton by the sale's own wallet for it, which does not exist until someone pays. So the known masters
 * are asked where theirs would be, the most used first.
 */
export async function identifyPriceWallets({ facts, evidence, getters, session }: EvidenceContext): Promise<void> {
  const current = facts();
  const open = priceWalletsToCheck(current);
  if (open.length === 0) return;
  const wellKnown = current.network === 'mainnet' ? WELL_KNOWN_JETTONS.map(({ master }) => master) : [];
  const masters = await session.accountStates([
    ...new Set([...wellKnown, ...Object.keys(evidence.prices?.jettons ?? {})]),
  ]);
  let asked = 0;
  for (const { address: master } of masters.filter(({ status }) => status === 'active')) {
    for (const { contract, wallets } of open) {
      if (wallets.every((wallet) => evidence.jettonWallets[wallet]) || asked++ >= MAX_QUESTIONS) continue;
      // One master that cannot be asked must not hide the others.
      const wallet = await jettonWalletAddress(getters, master, contract).catch(() => undefined);
      if (wallet && wallets.includes(wallet)) {
        evidence.jettonWallets[wallet] = { verdict: 'verified', data: { owner: contract, master, balance: 0n } };
      }
    }
  }
}
