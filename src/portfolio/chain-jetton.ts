import { LoupeError, msg } from '../i18n';
import { type GetMethods, jettonInfo, jettonWalletAddress, type MetadataSource } from '../tokens';
import type { RawAddress, Scale } from '../ton';
import type { Token, Unit } from './assets';

/** What a jetton's master says. An indexer's copy may be wrong, so nothing that is signed is worked out from that. */
export interface ChainJetton {
  master: RawAddress;
  /** The owner's own jetton wallet. */
  wallet: RawAddress;
  /** Absent when the metadata could not be read. */
  decimals?: number;
  scale?: Scale;
}

export async function readChainJetton(
  chain: GetMethods,
  master: RawAddress,
  owner: RawAddress,
  source: MetadataSource,
): Promise<ChainJetton> {
  const [info, wallet] = await Promise.all([
    jettonInfo(chain, master, source),
    jettonWalletAddress(chain, master, owner),
  ]);
  if (!info || !wallet) throw new LoupeError('jetton-master', msg('portfolio.notAJetton'));
  return { master, wallet, decimals: info.decimals, scale: info.scale };
}

/** Undefined while the chain's decimals are not known. */
export function chainUnit({ master, symbol }: Token, jetton: ChainJetton | undefined): Unit | undefined {
  if (jetton?.master !== master || jetton.decimals === undefined) return undefined;
  return { symbol, decimals: jetton.decimals, scale: jetton.scale };
}
