import { type TokenQuestion, tokensToVerify } from '../review';
import { type Claim, checkFutureJettonWallet, checkJettonWallet, checkNft, type GetMethods } from '../tokens';
import type { RawAddress } from '../ton';
import { type EvidenceContext, everyOf } from './context';

/** Something that arrives must also end up the user's. */
function owned<Data extends { owner?: RawAddress }>(claim: Claim<Data>, owner: RawAddress | undefined): Claim<Data> {
  return owner && claim.data && claim.data.owner !== owner ? { ...claim, verdict: 'failed' } : claim;
}

async function verify(
  context: EvidenceContext,
  question: TokenQuestion,
  wallet: RawAddress,
  after?: GetMethods,
): Promise<void> {
  const { evidence, session, getters } = context;
  const { kind, address, incoming, via } = question;
  const [state] = await session.accountStates([address]);
  const exists = state?.status === 'active';
  const reader = (incoming || !exists) && after ? after : exists ? getters : undefined;
  const owner = incoming ? wallet : undefined;
  if (kind === 'nft' && reader) {
    evidence.nfts[address] = owned(await checkNft(reader, address), reader === after ? owner : undefined);
  } else if (reader) {
    evidence.jettonWallets[address] = owned(await checkJettonWallet(reader, address), owner);
  } else if (kind === 'jetton' && via) {
    evidence.jettonWallets[address] = await checkFutureJettonWallet(getters, address, wallet, via);
  }
}

/**
 * Incoming tokens wait for the second pass, when the previews are `settled`. `after` is the chain as the device's run
 * leaves it: tokens that the transfer creates exist only there.
 */
export function verifyTokens(context: EvidenceContext, settled?: { after?: GetMethods }): Promise<void> {
  const { jettonWallets, nfts } = context.evidence;
  const facts = context.facts();
  const open = tokensToVerify(facts).filter(
    ({ kind, address, incoming, onRoute }) =>
      (settled || !(incoming || onRoute)) && !(kind === 'nft' ? nfts : jettonWallets)[address],
  );
  return everyOf(open.map((question) => verify(context, question, facts.wallet, settled?.after)));
}
