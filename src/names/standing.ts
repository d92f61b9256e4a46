import type { TonName } from '../tokens';
import type { RawAddress } from '../ton';
import type { Account } from '../wallet';

/** How long before it lapses a name is warned of. */
const WARNING_SECONDS = 30 * 86_400;

/** Worst first. */
export const CONCERNS = ['lapsed', 'lapsing', 'elsewhere'] as const;
export type Concern = (typeof CONCERNS)[number];

/** Whose orders it takes. Nobody's while its auction runs. `now` is by the services' clock, here and below. */
export function holderOf({ owner, auction }: TonName, now: number): RawAddress | undefined {
  return auction && now > auction.endsAt ? auction.bidder : owner;
}

export function walletOf({ records }: TonName): RawAddress | undefined {
  return typeof records?.wallet === 'object' ? records.wallet.address : undefined;
}

/** Where the account's names may point with no warning. A watched address is not the user's own. */
export function ownWallets(account: Account, accounts: Account[]): RawAddress[] {
  const keyed = accounts.filter(({ key, network }) => key && network === account.network);
  return [account, ...keyed].map(({ address }) => address);
}

/** Worst first. */
export function concernsOf(name: TonName, now: number, own: RawAddress[]): Concern[] {
  const left = name.lapsesAt - now;
  const wallet = walletOf(name);
  const holds: Record<Concern, boolean> = {
    lapsed: left < 0,
    lapsing: left >= 0 && left <= WARNING_SECONDS,
    elsewhere: wallet !== undefined && !own.includes(wallet),
  };
  return CONCERNS.filter((concern) => holds[concern]);
}
