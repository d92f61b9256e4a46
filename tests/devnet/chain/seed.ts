import { type Address, comment, internal, toNano } from '@ton/core';
import type { KeyPair } from '@ton/crypto';
import { accountHelpers, type WalletOptions } from './accounts';
import type { Chain } from './chain';
import { jettonHelpers, USDT_MASTER } from './jettons';
import { nftHelpers } from './nfts';

const OWN_GEMS = [7, 2, 4, 9];
const GEM_COUNT = 12;

/** Gives the account its coins, tokens, NFTs and a short history. Returns what tests use of one network. */
export async function seed(chain: Chain, keyPair: KeyPair, options: WalletOptions) {
  const accounts = accountHelpers(chain);
  const { version, balance = toNano(1000), deployed = true } = options;
  const creator = await accounts.addWallet('creator');
  const friend = await accounts.addWallet('friend', { version: 'v4r2' });
  const signer = await accounts.addWallet(keyPair, { version, balance: 0n, deployed: false });
  const wallet = signer.address;
  const jettons = jettonHelpers(chain, creator.address);
  const nfts = nftHelpers(chain, creator.address);

  await accounts.fund(wallet, toNano(1000), comment('Welcome to the devnet'));
  const jettonMaster = await jettons.deployJetton({
    metadata: { name: 'Lens', symbol: 'LENS', decimals: '9' },
    holders: [[wallet, toNano(5000)]],
    verification: 'whitelist',
    price: 0.04,
  });
  const usdtMaster = await jettons.deployJetton({
    address: USDT_MASTER,
    metadata: { name: 'Tether USD', symbol: 'USD₮', decimals: '6' },
    storage: 'https',
    library: true,
    holders: [[wallet, 1_250_000_000n]],
    verification: 'whitelist',
    price: 1,
  });
  const unverifiedMaster = await jettons.deployJetton({
    metadata: { name: 'Pebble', symbol: 'PEBL', decimals: '2' },
    storage: 'ipfs',
    holders: [[wallet, 4200n]],
  });

  const owners = Array.from({ length: GEM_COUNT }, () => creator.address);
  const gems = await nfts.deployCollection({ name: 'Devnet Gems', owners, verification: 'whitelist' });
  const ownGems = OWN_GEMS.map((index) => gems.items[index]!);
  for (const gem of ownGems) await nfts.transferNft(gem, wallet);

  // A wallet is deployed by its first transfer.
  if (deployed) await signer.send(internal({ to: friend.address, value: toNano(2), bounce: false, body: 'Lunch' }));
  await chain.ledger.restate(wallet, balance);
  chain.registry.dns.set('friend.ton', friend.address);

  const { label, dns, rates } = chain.registry;
  const { hold, release, drop, held } = chain.mempool;
  return {
    ...accounts,
    ...jettons,
    ...nfts,
    label,
    dns,
    rates,
    broadcasts: { hold, release, drop, held },
    /** The sandbox itself. The services see whatever a test does to it. */
    blockchain: chain.ledger,
    /** The account of `PHRASE`, with 1,000 GRAM. */
    wallet,
    /** Signs for `wallet`, as another device would. */
    signer,
    /** A deployed v4r2 wallet, also known as `friend.ton`. */
    friend,
    /** The admin of the seeded jettons and collection, and owner of the other gems. */
    creator,
    /** LENS: verified, 9 decimals, 5,000 held. */
    jettonMaster,
    jettonWallet: await jettons.jettonWalletOf(jettonMaster, wallet),
    /** USD₮ at its mainnet address: verified, 6 decimals, 1,250 held, wallet code in a library. */
    usdtMaster,
    usdtWallet: await jettons.jettonWalletOf(usdtMaster, wallet),
    /** PEBL: unverified, 2 decimals, 42 held, metadata on IPFS. */
    unverifiedMaster,
    /** Devnet Gems, and all 12 of its items by index. */
    collection: gems.address,
    collectionItems: gems.items,
    /** Gem #7, and all that the account owns: #7, #2, #4 and #9. */
    nft: ownGems[0] as Address,
    nfts: ownGems,
  };
}

export type SeededNetwork = Awaited<ReturnType<typeof seed>>;
