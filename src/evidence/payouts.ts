import { msg } from '../i18n';
import { mayIssuePayouts, payoutIn, payoutRound } from '../tokens';
import { type EvidenceContext, everyOf } from './context';
import { RECEIPTS, stakingPoolData } from './venues';

/** Finds Tonstakers' payouts among the NFTs that leave. Their collections' states are here already, for they have vouched. */
export async function identifyPayouts({ facts, session, getters, evidence }: EvidenceContext): Promise<void> {
  const { network, allMessages } = facts();
  const leaving = allMessages.flatMap(({ payload, to: item }) => {
    const { verdict, data } = evidence.nfts[item] ?? {};
    const collection = payload.kind === 'nft-transfer' && verdict === 'verified' ? data?.collection : undefined;
    return collection ? { item, collection } : [];
  });
  if (network !== 'mainnet' || leaving.length === 0) return;
  const states = await session.accountStates([...new Set(leaving.map(({ collection }) => collection))]);
  const issuers = states.filter(mayIssuePayouts);
  if (issuers.length === 0) return;
  // A collection's own address is proof enough, so the warning does not depend on the pool.
  const pool = await stakingPoolData(getters).catch(() => undefined);
  const rounds = new Map(issuers.map((state) => [state.address, payoutRound(state, pool?.payouts ?? {})]));
  await everyOf(
    leaving.map(async ({ item, collection }) => {
      const round = rounds.get(collection);
      const payout = round && (await payoutIn(getters, item, round, pool?.rate));
      if (!payout) return;
      evidence.payouts[item] = payout;
      evidence.vouched[collection] = RECEIPTS;
    }),
  ).catch(() => evidence.problems.push(msg('ui.staking.noPayouts')));
}
