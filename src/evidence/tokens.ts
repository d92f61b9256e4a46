import { mastersToName, type TokenQuestion, tokensToVerify } from '../review';
import {
  type Claim,
  checkFutureJettonWallet,
  checkJettonWallet,
  checkNft,
  type GetMethods,
  jettonInfo,
  likelyMaster,
  nftInfo,
} from '../tokens';
import type { RawAddress } from '../ton';
import { everyOf, type Inquiry } from './inquiry';

// Each name is a download from a host of the issuer's choosing. Provenance has no such bound.
const MAX_NAMED_NFTS = 24;

/** Something that arrives must also end up the user's. */
function owned<Data extends { owner?: RawAddress }>(claim: Claim<Data>, owner: RawAddress | undefined): Claim<Data> {
  return owner && claim.data && claim.data.owner !== owner ? { ...claim, verdict: 'failed' } : claim;
}

async function verify(
  inquiry: Inquiry,
  question: TokenQuestion,
  wallet: RawAddress,
  after?: GetMethods,
): Promise<void> {
  const { evidence, session, getters } = inquiry;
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
export function verifyTokens(inquiry: Inquiry, settled?: { after?: GetMethods }): Promise<void> {
  const { jettonWallets, nfts } = inquiry.evidence;
  const scene = inquiry.scene();
  const open = tokensToVerify(scene).filter(
    ({ kind, address, incoming }) => (settled || !incoming) && !(kind === 'nft' ? nfts : jettonWallets)[address],
  );
  return everyOf(open.map((question) => verify(inquiry, question, scene.wallet, settled?.after)));
}

/**
 * A wallet whose code is a library names its master only once that has been fetched. Asked now, the master shares the
 * request for the accounts in tonapi's trace, and a first review without keys ends a second sooner.
 */
export async function fetchMastersAhead({ scene, session }: Inquiry): Promise<void> {
  const wallets = tokensToVerify(scene()).filter(({ kind, incoming }) => kind === 'jetton' && !incoming);
  const states = await session.accountStates(wallets.map(({ address }) => address));
  await session.accountStates(states.flatMap(({ data }) => (data && likelyMaster(data)) ?? []));
}

export function nameTokens({ evidence, scene, getters, source, named }: Inquiry, reader = getters): Promise<void> {
  const isNew = (address: RawAddress): boolean => !named.has(address) && !!named.add(address);
  const masters = mastersToName(scene()).filter(isNew);
  const items = Object.entries(evidence.nfts)
    .slice(0, MAX_NAMED_NFTS)
    .filter(([address, { verdict }]) => verdict === 'verified' && isNew(address));
  return everyOf([
    ...masters.map(async (master) => {
      const info = await jettonInfo(reader, master, source);
      if (info) evidence.jettonInfo[master] = info;
    }),
    ...items.map(async ([address, { data }]) => {
      if (data) evidence.nftInfo[address] = await nftInfo(reader, data, source);
    }),
  ]);
}
