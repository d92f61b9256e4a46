import type { Text } from '../i18n';
import type { RawAddress } from '../ton';
import { type Account, nftTransferMessage, type OutgoingMessage } from '../wallet';
import { nftBurnMessage, sbtDestroyMessage } from './send';

/** What a transfer or a burn attaches for gas, and the wallet's own fee. */
export const NFT_ACTION_COINS = 60_000_000n;

type DryRun = (
  message: OutgoingMessage,
) => Promise<{ state: 'succeeds'; attached: bigint } | { state: 'fails' | 'unavailable'; reason: Text }>;

export type NftAbilities =
  /** `burn` is the message that does it, if any does. `refusal`: why it cannot be sent. */
  | { known: true; refusal?: Text; soulbound: boolean; burn?: OutgoingMessage }
  | { known: false; reason: Text; burn: OutgoingMessage };

/** What the owner can do with an item, by trying it. An ordinary item takes one run: burning it is a transfer. */
export async function nftAbilities(account: Account, nft: RawAddress, dryRun: DryRun): Promise<NftAbilities> {
  const burn = nftBurnMessage(account, nft);
  const burning = await dryRun(burn);
  if (burning.state === 'succeeds')
    return { known: true, soulbound: false, burn: { ...burn, amount: burning.attached } };
  if (burning.state === 'unavailable') return { known: false, reason: burning.reason, burn };

  const destroy = sbtDestroyMessage(account, nft);
  const toSelf = nftTransferMessage(nft, { recipient: account.address, refundTo: account.address }, account.network);
  const [sending, destroying] = await Promise.all([dryRun(toSelf), dryRun(destroy)]);
  if (sending.state === 'unavailable') return { known: false, reason: sending.reason, burn: destroy };
  if (destroying.state === 'unavailable') return { known: false, reason: destroying.reason, burn: destroy };
  const destroyable = destroying.state === 'succeeds';
  return {
    known: true,
    refusal: sending.state === 'fails' ? sending.reason : undefined,
    soulbound: sending.state === 'fails' && destroyable,
    burn: destroyable ? { ...destroy, amount: destroying.attached } : undefined,
  };
}
