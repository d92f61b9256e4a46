import type { UseQueryResult } from '@tanstack/react-query';
import { LoupeError, msg } from '../../i18n';
import type { LocalChain } from '../../preview';
import { jettonWalletAddress, jettonWalletData } from '../../tokens';
import type { RawAddress } from '../../ton';
import type { Account } from '../../wallet';
import { useChainQuery } from './use-local-chain';

export interface JettonBalance {
  wallet: RawAddress;
  balance: bigint;
}

async function read(chain: LocalChain, master: RawAddress, owner: RawAddress): Promise<JettonBalance> {
  const wallet = await jettonWalletAddress(chain, master, owner);
  if (!wallet) throw new LoupeError('jetton-master', msg('portfolio.notAJetton'));
  const [state] = await chain.read([wallet]);
  if (state?.status !== 'active') return { wallet, balance: 0n };
  const data = await jettonWalletData(chain, wallet);
  if (!data) throw new LoupeError('jetton-master', msg('portfolio.notAJetton'));
  return { wallet, balance: data.balance };
}

/** From the chain, so that it is right while the indexer is behind or down. */
export function useJettonBalance({ address }: Account, master: RawAddress | undefined): UseQueryResult<JettonBalance> {
  return useChainQuery(['balance', master], master ? (chain) => read(chain, master, address) : undefined);
}
