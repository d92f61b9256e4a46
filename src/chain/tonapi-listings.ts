import * as v from 'valibot';
import type { RawAddress } from '../ton';
import { wireAddress } from './wire';

/** An asset of any other standing, or shape, is simply not listed. */
function ifListed<Output>(schema: v.GenericSchema<unknown, Output>): v.GenericSchema<unknown, Output | undefined> {
  return v.fallback(v.optional(schema), undefined);
}

const jetton = ifListed(v.object({ address: wireAddress, verification: v.literal('whitelist') }));
const nft = ifListed(
  v.object({
    collection: v.object({ address: wireAddress }),
    verified: v.literal(true),
    trust: v.literal('whitelist'),
  }),
);
const withJetton = ifListed(v.object({ jetton }));

const action = v.pipe(
  v.object({
    JettonTransfer: withJetton,
    JettonMint: withJetton,
    JettonBurn: withJetton,
    JettonSwap: ifListed(v.object({ jetton_master_in: jetton, jetton_master_out: jetton })),
    NftPurchase: ifListed(v.object({ nft })),
    AuctionBid: ifListed(v.object({ nft })),
  }),
  v.transform(({ JettonSwap: swap, NftPurchase, AuctionBid, ...moves }) => [
    ...Object.values(moves).map((move) => move?.jetton),
    swap?.jetton_master_in,
    swap?.jetton_master_out,
    (NftPurchase ?? AuctionBid)?.nft?.collection,
  ]),
);

/** The masters and collections that an emulation's reply calls listed. Only these fields: metadata is the issuer's. */
export const listedAssets: v.GenericSchema<unknown, RawAddress[]> = v.pipe(
  v.object({
    risk: ifListed(v.object({ jettons: v.array(withJetton), nfts: v.array(nft) })),
    event: ifListed(v.object({ actions: v.array(action) })),
  }),
  v.transform(({ risk, event }) =>
    [
      ...(risk?.jettons ?? []).map((leaving) => leaving?.jetton),
      ...(risk?.nfts ?? []).map((leaving) => leaving?.collection),
      ...(event?.actions.flat() ?? []),
    ].flatMap((asset) => asset?.address ?? []),
  ),
);
