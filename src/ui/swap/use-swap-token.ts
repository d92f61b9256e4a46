import { skipToken, type UseQueryResult, useQuery } from '@tanstack/react-query';
import { LoupeError, msg } from '../../i18n';
import { COIN_UNIT, markToken, shortSymbol, type Token, type Unit } from '../../portfolio';
import type { LocalChain } from '../../preview';
import { wellKnownJetton } from '../../registry';
import type { SwapAsset } from '../../swap';
import { jettonInfo, jettonScale, type MetadataSource } from '../../tokens';
import type { Network, RawAddress } from '../../ton';
import type { Account } from '../../wallet';
import { indexerOf, PRICE_EVERY_MS, useCoinPrice, useCurrency, useJettons } from '../chain-data';
import { useWalletState } from '../session';
import { useChainQuery } from '../trading';

export interface SwapToken {
  /** Absent for the coin. For its name, logo and marks: its decimals may be the indexer's. */
  token?: Token;
  /** Absent until the chain has told it. */
  unit?: Unit;
  /** Of one displayed token, in the user's currency. */
  price?: number;
  /** An airdrop that is not on the chain yet. */
  unclaimed?: boolean;
  query: UseQueryResult<Token>;
}

// A scaled jetton's multiplier can change.
const TOKEN_EVERY_MS = 120_000;

async function readToken(
  chain: LocalChain,
  master: RawAddress,
  network: Network,
  source: MetadataSource,
): Promise<Token> {
  const known = wellKnownJetton(master, network);
  // Its issuer's site is not waited for when it has nothing to add.
  if (known?.decimals !== undefined) {
    const { name, symbol, decimals } = known;
    return { master, name, symbol, decimals, scale: await jettonScale(chain, master), trust: 'verified' };
  }
  await chain.read([master]);
  const info = await jettonInfo(chain, master, source);
  if (!info) throw new LoupeError('jetton-master', msg('ui.swap.notAToken'));
  const { decimals, scale } = info;
  if (decimals === undefined) throw new LoupeError('jetton-decimals', msg('ui.swap.unknownDecimals'));
  const symbol = shortSymbol(info.symbol);
  const name = known?.name ?? (info.name || symbol);
  return markToken({ master, name, symbol, decimals, scale, trust: known ? 'verified' : 'unverified' }, network);
}

/** The chain says how to count a token. The indexer, when it answers, adds its listing, logo and price. */
export function useSwapToken(account: Account, asset: SwapAsset): SwapToken {
  const { network } = account;
  const master = asset === 'coin' ? undefined : asset;
  const { ipfsGateway } = useWalletState().settings;
  const source: MetadataSource = { fetch: (url, init) => fetch(url, init), ipfsGateway };
  const query = useChainQuery(
    ['token', master],
    master ? (chain) => readToken(chain, master, network, source) : undefined,
    TOKEN_EVERY_MS,
  );
  const currency = useCurrency(account);
  const coinPrice = useCoinPrice(account);
  const holdings = useJettons(account);
  const holding = holdings.data?.find(({ token }) => token.master === master);
  const listing = useQuery({
    queryKey: ['listing', network, master, currency],
    queryFn:
      master && query.data && !holdings.isPending && !holding
        ? async () => {
            const token = await indexerOf(network).jetton(master);
            const priced = token?.trust === 'verified' && currency;
            return { token, price: priced ? await indexerOf(network).jettonPrice(master, currency) : null };
          }
        : skipToken,
    staleTime: PRICE_EVERY_MS,
    refetchInterval: PRICE_EVERY_MS,
  }).data;

  if (!master) return { unit: COIN_UNIT, price: coinPrice, query };
  const indexed = holding ?? listing;
  const token = indexed?.token ?? query.data;
  const unit = query.data && token && { symbol: token.symbol, decimals: query.data.decimals, scale: query.data.scale };
  return { token, unit, price: indexed?.price ?? undefined, unclaimed: holding?.mintless, query };
}
