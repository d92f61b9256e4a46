import type { AccountState, Chain } from '../../chain';
import { errorText, type Text } from '../../i18n';
import type { RawAddress } from '../../ton';

export interface Funds {
  balance: bigint;
  deployed: boolean;
  /** It holds jettons, NFTs or extra currencies. Absent where that could not be asked. */
  tokens?: boolean;
}

export interface Holding {
  state: AccountState;
  funds: Funds;
}

export function isInUse(funds: Funds | undefined): boolean {
  return funds !== undefined && (funds.balance > 0n || funds.deployed || funds.tokens === true);
}

/** An import must work offline too, so what cannot be read is left out, with the reason. */
export async function readHoldings(
  chain: Chain,
  addresses: RawAddress[],
): Promise<{ holdings: Map<RawAddress, Holding>; failure?: Text }> {
  let failure: Text | undefined;
  const failed = (error: unknown): undefined => {
    failure = errorText(error);
  };
  const states = (await chain.accountStates(addresses).catch(failed)) ?? [];
  const owners = states.length > 0 ? await chain.tokenOwners(addresses).catch(failed) : undefined;
  const holdings = states.map((state): [RawAddress, Holding] => {
    const { address, balance, status, extraCurrencies } = state;
    const tokens = Object.keys(extraCurrencies).length > 0 || owners?.includes(address);
    return [address, { state, funds: { balance, deployed: status === 'active' || status === 'frozen', tokens } }];
  });
  return { holdings: new Map(holdings), failure };
}
