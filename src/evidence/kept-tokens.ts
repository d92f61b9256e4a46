import type { KeptToken } from '../chain';
import { type TransferFacts, tokensToVerify } from '../review';
import { likelyMaster, likelyWalletsOf } from '../tokens';
import type { RawAddress } from '../ton';
import type { EvidenceContext } from './context';

// Without a key, each level of a trace that has to be read by itself costs a second. These guesses only choose what
// is read early: a wrong one is a state that nothing looks at.

/** The issuers of the tokens that the transfer calls, and the jetton wallets of their recipients. */
export function accountsBehind(facts: TransferFacts, tokens: Omit<KeptToken, 'kind' | 'balance'>[]): RawAddress[] {
  return tokens.flatMap(({ address, issuer, state }) => {
    const messages = facts.messages.filter(({ to }) => to === address);
    if (messages.length === 0) return [];
    const recipients = messages.flatMap(
      ({ payload }) => (payload.kind === 'jetton-transfer' && payload.recipient) || [],
    );
    return [issuer ?? [], state ? likelyWalletsOf(recipients, { address, ...state }) : []].flat();
  });
}

/** The same for jettons that were not kept, as soon as their wallets have been read. */
export async function fetchBehindJettons({ facts, session }: EvidenceContext, kept: KeptToken[]): Promise<void> {
  const current = facts();
  const isKept = (wallet: RawAddress): boolean => kept.some(({ address, state }) => address === wallet && state);
  const wallets = tokensToVerify(current).filter(
    ({ kind, incoming, address }) => kind === 'jetton' && !incoming && !isKept(address),
  );
  const states = await session.accountStates(wallets.map(({ address }) => address));
  const tokens = states.flatMap(({ address, code, data }) =>
    code && data ? { address, issuer: likelyMaster(data), state: { code, data } } : [],
  );
  await session.accountStates(accountsBehind(current, tokens));
}

/** For the next review, and for a site's structured items. Only what its issuer has vouched for. */
export async function keepVerified({ facts, session, chain, evidence }: EvidenceContext): Promise<void> {
  const current = facts();
  const owner = current.wallet;
  const sending = current.messages.filter(({ payload }) => ['jetton-transfer', 'nft-transfer'].includes(payload.kind));
  const called = [...new Set(sending.map(({ to }) => to))];
  const states = await session.accountStates(
    called.filter((address) => evidence.accounts[address]?.status === 'active'),
  );
  const tokens = states.flatMap(({ address, code, data }): KeptToken[] => {
    const [jetton, nft] = [evidence.jettonWallets[address], evidence.nfts[address]];
    if (jetton?.verdict === 'verified' && jetton.data?.owner === owner && code && data) {
      const { master: issuer, balance } = jetton.data;
      return [{ kind: 'jetton', address, issuer, balance, state: { code, data } }];
    }
    const isOwned = nft?.verdict === 'verified' && nft.data?.owner === owner;
    return isOwned ? [{ kind: 'nft', address, issuer: nft.data?.collection, balance: 1n }] : [];
  });
  if (tokens.length > 0) await chain.keepTokens(owner, tokens);
}
