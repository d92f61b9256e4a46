import type { Chain } from '../chain';
import { errorText, LoupeError, msg, type Text } from '../i18n';
import { wellKnownJetton } from '../registry';
import { jettonInfo, jettonScale, jettonWalletAddress, jettonWalletData, type MetadataSource } from '../tokens';
import type { Network, RawAddress } from '../ton';
import { type JettonHolding, shortSymbol, type Token } from './assets';
import type { Indexer } from './indexer';

export interface AddedPorts {
  network: Network;
  owner: RawAddress;
  currency?: string;
  chain: Pick<Chain, 'accountStates' | 'runGetMethod'>;
  indexer: Pick<Indexer, 'jetton' | 'jettonRates'>;
  source: MetadataSource;
  /** Adds its `imitation`. */
  mark(token: Token): Promise<Token>;
}

/** A token that the user has added, as the chain has it. Times are in milliseconds. */
export type AddedToken = { master: RawAddress; readAt: number } & (
  | { holding: JettonHolding; namedUntil: number; lastTransactionLt?: bigint; problem?: undefined }
  | { holding?: undefined; problem: Text }
);

type Named = AddedToken & { holding: JettonHolding };

// Naming a token takes four requests, and a download from its issuer.
const NAMED_FOR_MS = 24 * 3_600_000;
const UNRATED_FOR_MS = 15 * 60_000;

const notAJetton = (): LoupeError => new LoupeError('jetton-master', msg('portfolio.notAJetton'));

/** The chain says what it is and how to count it. Only tonapi and Loupe's own list say whether to trust it. */
async function named(ports: AddedPorts, master: RawAddress, earlier?: Token): Promise<Named> {
  const { chain, owner, network } = ports;
  const [info, wallet, listing] = await Promise.all([
    jettonInfo(chain, master, ports.source),
    jettonWalletAddress(chain, master, owner),
    // It is the indexers' silence that a token is added against.
    ports.indexer.jetton(master).catch(() => undefined),
  ]);
  if (!info || !wallet) throw notAJetton();
  const { decimals, scale } = info;
  if (decimals === undefined) throw new LoupeError('jetton-decimals', msg('ui.swap.unknownDecimals'));
  const isRated = listing !== undefined && !listing?.unrated;
  const verdict = isRated || listing?.trust === 'scam' ? listing : earlier;
  const trust = verdict?.trust ?? 'unverified';
  // A verdict is on the name that tonapi saw, which the issuer may have changed since.
  const names = verdict?.trust === 'verified' ? verdict : (wellKnownJetton(master, network) ?? info);
  const symbol = shortSymbol(names.symbol);
  const name = names.name || symbol;
  const token = await ports.mark({ master, name, symbol, decimals, scale, trust, imageUrl: verdict?.imageUrl });
  const readAt = Date.now();
  const namedUntil = readAt + (isRated ? NAMED_FOR_MS : UNRATED_FOR_MS);
  return { master, readAt, namedUntil, holding: { token, wallet, balance: 0n, mintless: false } };
}

async function identified(ports: AddedPorts, master: RawAddress, earlier?: AddedToken): Promise<AddedToken> {
  const known = earlier?.holding && earlier;
  if (!known || known.namedUntil <= Date.now()) {
    try {
      return await named(ports, master, known?.holding.token);
    } catch (error) {
      if (!known) return { master, readAt: Date.now(), problem: errorText(error) };
    }
  }
  const { token } = known.holding;
  // A multiplier changes with no transaction of the holder's.
  const scale = token.scale && (await jettonScale(ports.chain, master));
  return { ...known, holding: { ...known.holding, token: { ...token, scale } } };
}

/**
 * With what was read `earlier`, tokens that have not moved cost one request together, and one more for any prices.
 * Throws if the balances could not be asked for. A token that is itself at fault has a `problem`.
 */
export async function readAddedTokens(
  ports: AddedPorts,
  masters: RawAddress[],
  earlier: AddedToken[] = [],
): Promise<AddedToken[]> {
  const { chain, indexer, currency } = ports;
  const before = new Map(earlier.map((entry) => [entry.master, entry]));
  const entries: AddedToken[] = [];
  // In turn, so that a long list leaves the services' turns to others as well.
  for (const master of masters) entries.push(await identified(ports, master, before.get(master)));
  const holdings = entries.flatMap(({ holding }) => holding ?? []);
  if (holdings.length === 0) return entries;

  const priced = holdings.flatMap(({ token }) => (token.trust === 'verified' ? token.master : []));
  const [states, rates] = await Promise.all([
    chain.accountStates(holdings.map(({ wallet }) => wallet)),
    currency && priced.length > 0 ? indexer.jettonRates(priced, currency).catch(() => undefined) : undefined,
  ]);

  async function withBalance(entry: Named): Promise<AddedToken> {
    const { master, holding } = entry;
    const state = states[holdings.indexOf(holding)];
    if (!state) throw new Error('No state came back for a jetton wallet');
    const { status, lastTransactionLt } = state;
    async function readBalance(): Promise<bigint | undefined> {
      if (status !== 'active') return status === 'frozen' ? undefined : 0n;
      if (lastTransactionLt && lastTransactionLt === entry.lastTransactionLt) return holding.balance;
      return (await jettonWalletData(chain, holding.wallet))?.balance;
    }
    const [balance, readAt] = [await readBalance(), Date.now()];
    if (balance === undefined) return { master, readAt, problem: notAJetton().text };
    const { price, dayChange } = rates?.[master] ?? {};
    return { ...entry, readAt, lastTransactionLt, holding: { ...holding, balance, price, dayChange } };
  }
  return Promise.all(entries.map((entry) => (entry.holding ? withBalance(entry) : entry)));
}
