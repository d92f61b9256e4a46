import { beginCell } from '@ton/core';
import type { Text } from '../i18n';
import { type RawAddress, ZERO_ADDRESS } from '../ton';
import { type Account, callMessage, nftTransferMessage, type OutgoingMessage } from '../wallet';

/** What a transfer or a burn attaches for gas, and the wallet's own fee. */
export const NFT_ACTION_COINS = 60_000_000n;

const SBT_DESTROY = 0x1f04537a;
const SBT_GAS_VALUE = 50_000_000n;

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

/** TEP-62 has no burn: the custom is to give the item to an address that nobody has a key for. */
function nftBurnMessage({ address, network }: Account, nft: RawAddress): OutgoingMessage {
  return nftTransferMessage(nft, { recipient: ZERO_ADDRESS, refundTo: address, forwardAmount: 0n }, network);
}

/** TEP-85. */
function sbtDestroyMessage({ network }: Account, sbt: RawAddress): OutgoingMessage {
  const body = beginCell().storeUint(SBT_DESTROY, 32).storeUint(0, 64).endCell();
  return callMessage(sbt, SBT_GAS_VALUE, body, network);
}
