import { type ListedToken, loadOriginals, nftImitation, type Original, tokenImitation } from '../imitation';
import { wellKnownJetton } from '../registry';
import type { Network } from '../ton';
import type { JettonHolding, Nft, Token } from './assets';
import type { Indexer, Page } from './indexer';

// These run in pages: the service worker cannot load Unicode's data on demand.

/** The token with its `imitation`, by the judgement that a review makes. A listed one never has any. */
export async function markToken(token: Token, network: Network, listed: Original[] = []): Promise<Token> {
  // An indexer that failed to fetch a token's metadata gives it a placeholder name and nine decimals.
  const known = wellKnownJetton(token.master, network);
  if (known && token.trust !== 'scam') {
    const { name, symbol, decimals = token.decimals } = known;
    return { ...token, name, symbol, decimals, trust: 'verified' };
  }
  const imitation = token.trust === 'verified' ? undefined : await tokenImitation(token, network, listed);
  return imitation ? { ...token, imitation } : token;
}

async function markNft(nft: Nft, network: Network, listed: Original[]): Promise<Nft> {
  const imitation = nft.trust === 'verified' ? undefined : await nftImitation(nft, network, listed);
  return imitation ? { ...nft, imitation } : nft;
}

function each<Item>(items: Item[], mark: (item: Item) => Promise<Item>): Promise<Item[]> {
  return Promise.all(items.map(mark));
}

export function listedAmong(holdings: JettonHolding[]): ListedToken[] {
  return holdings.flatMap(({ token: { trust, symbol, name } }) => (trust === 'verified' ? { symbol, name } : []));
}

/** The indexer's methods that name assets, with imitations marked. `held` gives the user's listed tokens. */
export function markingImitations(
  indexer: Indexer,
  network: Network,
  held: () => ListedToken[] = () => [],
): Partial<Indexer> {
  async function markNfts(nfts: Nft[]): Promise<Nft[]> {
    const listed = await loadOriginals(held());
    return each(nfts, (nft) => markNft(nft, network, listed));
  }
  const markPage = async (page: Page<Nft, number>): Promise<Page<Nft, number>> => ({
    ...page,
    items: await markNfts(page.items),
  });
  return {
    async jettons(...args) {
      const holdings = await indexer.jettons(...args);
      const listed = await loadOriginals([...listedAmong(holdings), ...held()]);
      return each(holdings, async (holding) => ({
        ...holding,
        token: await markToken(holding.token, network, listed),
      }));
    },
    async jetton(...args) {
      const token = await indexer.jetton(...args);
      return token && markToken(token, network, await loadOriginals(held()));
    },
    async tokens(...args) {
      const [tokens, listed] = await Promise.all([indexer.tokens(...args), loadOriginals(held())]);
      return each(tokens, (token) => markToken(token, network, listed));
    },
    ownedNfts: (...args) => indexer.ownedNfts(...args).then(markPage),
    collectionNfts: (...args) => indexer.collectionNfts(...args).then(markPage),
    nfts: (...args) => indexer.nfts(...args).then(markNfts),
  };
}
