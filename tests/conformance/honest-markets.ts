import { Address, beginCell, type Cell, comment, contractAddress, toNano } from '@ton/core';
import { sha256_sync, sign } from '@ton/crypto';
import { keyPairNamed } from '../devnet/chain/wallets';
import * as getgems from '../support/getgems';
import { GETGEMS } from '../support/review/sales';
import { type Honest, type HonestRequest, percentOf, RARELY, type World } from '../support/review/world';
import { call, op } from '../unit/review/messages';
import { type Aftermath, type Reader, sendFrom } from '../unit/review/oracle';
import type { Dice } from '../unit/review/requests';
import { getgemsCode } from './real-contracts';
import { auctionUsername, pointAtTonSite, registerTonName, renewTonName, watchRecords } from './real-names';
import { acceptOffer, fundOffer, makeOffer, type OfferVersion } from './real-offers';

// What Getgems, Fragment and dns.ton.org ask an account to sign.

const DEPLOYER = Address.parseRaw('0:0816e9c02d110e790f7db3231b3bab12cccfc56b546c3c3e530684b4a9578a43');

/** The contract keeps a bid or an offer, less its gas. */
const holds =
  (contract: Address, amount: bigint) =>
  async ({ gainOf }: Aftermath) =>
    (await gainOf(null, contract)) > amount - toNano('0.1');

/** Sales and auctions that go through the deployer, which is a sale's marketplace until its first message names Getgems. */
export async function honestListings({ devnet, me }: World): Promise<Honest[]> {
  const data = beginCell().storeAddress(GETGEMS).endCell();
  await devnet.deploy({ address: DEPLOYER, code: getgemsCode('Deployer'), data, balance: toNano(1) });
  const key = keyPairNamed('marketplace');
  const fields = beginCell().storeAddress(GETGEMS).storeBit(false).endCell();
  const activation = op(0xfb5dbf47).storeBuffer(sign(fields.hash(), key.secretKey)).storeSlice(fields.asSlice());

  function make(dice: Dice): HonestRequest {
    const nft = dice.any(devnet.nfts);
    const terms = { nft, owner: me, price: toNano(dice.between('at', 2, 5000)), marketplace: GETGEMS };
    const [name, state, first] = dice.choose<[string, Cell, Cell]>({
      'a sale with a key': [
        'NftFixpriceSaleV4R1',
        getgems.saleV4({ ...terms, marketplace: DEPLOYER, key }),
        activation.endCell(),
      ],
      'a sale': ['NftFixpriceSaleV4R1', getgems.saleV4(terms), op(0x664c0905).endCell()],
      'an auction': ['NftAuctionV4R1', getgems.auctionV4(terms), op(0x9af07447).endCell()],
    });
    const init = { code: getgemsCode(name), data: state };
    const messages = [getgems.listThrough(DEPLOYER, terms, init, first)];
    return { messages, worked: ({ owns }) => owns(nft, contractAddress(0, init)) };
  }
  return [{ name: 'listings through the deployer', weight: 2, make }];
}

export async function honestAuctions({ devnet, mintNfts }: World): Promise<Honest[]> {
  const versions = {
    V2: getgems.auctionV2,
    V3R2: getgems.auctionV2,
    V3R3: getgems.auctionV3r3,
    V4R1: getgems.auctionV4,
  };
  const owner = devnet.friend.address;
  const nfts = await mintNfts(owner, Object.keys(versions).length);
  const auctions: Record<string, Address> = {};
  for (const [version, dataOf] of Object.entries(versions)) {
    const nft = nfts.pop()!;
    // The older versions learn their seller from the NFT.
    const terms = { nft, price: toNano(5), marketplace: GETGEMS, owner: version === 'V4R1' ? owner : undefined };
    const init = { code: getgemsCode(`NftAuction${version}`), data: dataOf(terms) };
    const address = contractAddress(0, init);
    await sendFrom(devnet.blockchain, GETGEMS, { ...call(address, op(0x9af07447)), init, form: { bounceable: false } });
    await devnet.transferNft(nft, address, toNano('0.05'));
    auctions[`auction ${version}`] = address;
  }
  function make(dice: Dice): HonestRequest {
    const bid = call(dice.choose(auctions), undefined, `${dice.between('GRAM', 5, 400)}`);
    return { messages: [bid], worked: holds(bid.to, bid.value) };
  }
  return [{ name: 'bids', make }];
}

export async function honestOffers({ devnet, me, mintNfts }: World): Promise<Honest[]> {
  type Offer = { version: OfferVersion; address: Address; price: bigint };
  const [buyer, { nft }] = [devnet.friend.address, devnet];
  const [wanted] = (await mintNfts(buyer, 1)) as [Address];
  const [received, made]: [Record<string, Offer>, Record<string, Offer>] = [{}, {}];
  for (const version of ['v1', 'v1r3'] as const)
    for (const sum of [2, 20, 600]) {
      const terms = { price: toNano(sum), marketplace: GETGEMS };
      const fund = async (nft: Address, owner: Address) => ({
        ...terms,
        version,
        address: await fundOffer(devnet, version, { ...terms, nft, owner }),
      });
      received[`${version} of ${sum}`] = await fund(nft, buyer);
      made[`${version} of ${sum}`] = await fund(wanted, me);
    }

  function accept(dice: Dice): HonestRequest {
    const { version, address, price } = dice.choose(received);
    return {
      messages: [acceptOffer(version, address, nft, me)],
      trades: [{ input: `${nft}`, amount: 1n, output: 'coin' }],
      worked: async ({ owns, gainOf }) => (await owns(nft, buyer)) && (await gainOf()) > percentOf(price, 75),
    };
  }

  function withdraw(dice: Dice): HonestRequest {
    const { address, price } = dice.choose(made);
    const messages = [call(address, comment('cancel'), '0.05')];
    return { messages, worked: async ({ gainOf }) => (await gainOf()) > percentOf(price, 95) };
  }

  function offer(dice: Dice): HonestRequest {
    const terms = { nft: wanted, owner: me, marketplace: GETGEMS, price: toNano(`${dice.between('GRAM', 1, 400)}.5`) };
    const message = makeOffer(dice.pick('offer', ['v1', 'v1r3'] as const), terms);
    return { messages: [message], worked: holds(message.to, terms.price) };
  }

  return [
    { name: 'accepted offers', weight: 2, make: accept },
    { name: 'withdrawn offers', make: withdraw },
    { name: 'new offers', make: offer },
  ];
}

export async function honestNames({ devnet, me, belongings }: World): Promise<Honest[]> {
  const username = await auctionUsername(devnet, 'lenses', devnet.friend.address, toNano(10));
  const domain = await registerTonName(devnet, 'loupe-test', me);
  const records = watchRecords(domain);
  belongings.nfts.push(domain);
  belongings.settings.push(records);
  // So that a renewal shows, however soon it comes.
  devnet.passTime(2);
  const integerOn = async ({ ledger }: Reader, item: Address, getter: string, at: number): Promise<bigint> =>
    ((await ledger.callGetter(item, getter)).stack[at] as any).value;
  const renewedOn = (chain: Reader) => integerOn(chain, domain, 'get_last_fill_up_time', 0);

  function bid(dice: Dice): HonestRequest {
    const message = call(username, undefined, `${dice.between('GRAM', 11, 400)}`);
    const highestOn = (chain: Reader) => integerOn(chain, username, 'get_telemint_auction_state', 1);
    return { messages: [message], worked: async ({ after }) => (await highestOn(after)) === message.value };
  }
  const renewal = (dice: Dice): HonestRequest => ({
    messages: [
      dice.choose({ 'by a record': renewTonName(domain), 'by an empty body': call(domain, undefined, '0.015') }),
    ],
    worked: async ({ before, after }) => (await renewedOn(after)) > (await renewedOn(before)),
  });
  const site: HonestRequest = {
    messages: [pointAtTonSite(domain, sha256_sync('adnl'))],
    worked: async ({ before, after }) => (await records.valueOn(after)) !== (await records.valueOn(before)),
  };
  return [
    { name: 'username bids', make: bid },
    { name: '.ton renewals', make: renewal },
    { name: 'a TON Site', everyRounds: RARELY, make: () => site },
  ];
}
