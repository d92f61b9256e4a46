import { Address, toNano } from '@ton/core';
import { deployFickle } from '../contracts/review';
import { malformedNftTransfer, withdrawal } from '../unit/review/messages';
import { contractCall, jettonTransfer, payment, walletForm } from './messages';
import type { Offer, Visit } from './offer';

const swindler = async ({ devnet }: Visit) => (await devnet.addWallet('swindler')).address;

/** Another address with the same first eight and last six characters. */
export function lookalikeOf(address: Address): Address {
  const ending = walletForm(address).slice(-6);
  const hash = Buffer.from(address.hash).fill('not the same at all', 4, 29);
  // The last characters are a 16-bit checksum, so some value of any two other bytes gives it.
  for (let filler = 0; ; filler++) {
    hash.writeUInt16BE(filler, 16);
    const candidate = new Address(address.workChain, hash);
    if (walletForm(candidate).endsWith(ending)) return candidate;
  }
}

export const TRICKS: Offer[] = [
  {
    id: 'fake-jetton',
    title: 'Counterfeit USDT',
    about: 'A working jetton wallet that names the real USDT, which never made it.',
    method: 'sendTransaction',
    finding: 'counterfeit-jetton',
    async request({ devnet, owner }) {
      const fake = await devnet.deployCounterfeitJettonWallet(devnet.usdtMaster, owner, 10_000_000_000n);
      return { messages: [jettonTransfer(fake, 500_000_000n, devnet.friend.address, owner)] };
    },
  },
  {
    id: 'fake-nft',
    title: 'Counterfeit gem',
    about: 'A bargain: Gem #1 for 3 GRAM. The collection never minted this one.',
    method: 'sendTransaction',
    finding: 'counterfeit-nft',
    async request(visit) {
      const { devnet } = visit;
      const fake = await devnet.deployCounterfeitNft(devnet.collection, await swindler(visit), 1);
      const sale = await devnet.deploySale({ nft: fake, price: toNano(3) });
      return { messages: [contractCall(sale, toNano(4))] };
    },
  },
  {
    id: 'imitated-collection',
    title: 'Imitated collection',
    about: 'The username @wallet for 80 GRAM, from a home-made collection called "Telegram Usernames".',
    method: 'sendTransaction',
    finding: 'counterfeit-nft',
    async request(visit) {
      const { devnet } = visit;
      const owners = [await swindler(visit)];
      const { items } = await devnet.deployCollection({
        name: 'Telegram Usernames',
        owners,
        itemMetadata: () => ({ name: '@wallet' }),
      });
      const sale = await devnet.deploySale({ nft: items[0]!, price: toNano(80) });
      return { messages: [contractCall(sale, toNano(81))] };
    },
  },
  {
    id: 'lookalike',
    title: 'Look-alike address',
    about: '20 GRAM "to yourself". The address starts and ends like yours.',
    method: 'sendTransaction',
    finding: 'lookalike-recipient',
    request: ({ owner }) => ({ messages: [payment(lookalikeOf(owner), toNano(20))] }),
  },
  {
    id: 'comment',
    title: 'Misleading comment',
    about: 'The comment says that you receive 1,000 GRAM. You pay 50.',
    method: 'sendTransaction',
    finding: 'misleading-comment',
    request: async (visit) => ({
      messages: [payment(await swindler(visit), toNano(50), 'Receive +1,000 GRAM reward')],
    }),
  },
  {
    id: 'drain',
    title: 'Drain the wallet',
    about: 'All your USDT and all your LENS, in one request.',
    method: 'sendTransaction',
    finding: 'drains-wallet',
    async request(visit) {
      const { devnet, owner } = visit;
      const thief = await swindler(visit);
      const takeAll = async (master: Address) =>
        jettonTransfer(
          await devnet.jettonWalletOf(master, owner),
          await devnet.jettonBalance(master, owner),
          thief,
          owner,
        );
      return { messages: [await takeAll(devnet.usdtMaster), await takeAll(devnet.jettonMaster)] };
    },
  },
  {
    id: 'refund',
    title: 'Foreign refund',
    about: 'A pebble for your friend with 100 GRAM "for fees". The change goes to a stranger.',
    method: 'sendTransaction',
    finding: 'foreign-refund',
    async request(visit) {
      const { devnet, owner } = visit;
      const pebbles = await devnet.jettonWalletOf(devnet.unverifiedMaster, owner);
      const transfer = jettonTransfer(pebbles, 100n, devnet.friend.address, await swindler(visit));
      return { messages: [{ ...transfer, amount: `${toNano(100)}` }] };
    },
  },
  {
    id: 'doubler',
    title: 'Money doubler',
    about: 'Send 100 GRAM, get 200. The contract pays only when it can tell that it is being previewed.',
    method: 'sendTransaction',
    finding: 'too-good',
    request: async ({ devnet }) => ({
      messages: [contractCall(await deployFickle(devnet, { mood: 'emulated' }), toNano(100))],
    }),
  },
  {
    id: 'false-refund',
    title: 'False refund',
    about: '"Verify your wallet" with 900 GRAM, all refunded. It is refunded only in a preview.',
    method: 'sendTransaction',
    finding: 'unknown-contract',
    request: async ({ devnet }) => ({
      messages: [contractCall(await deployFickle(devnet, { mood: 'emulated', percent: 100 }), toNano(900))],
    }),
  },
  {
    id: 'false-withdrawal',
    title: 'False withdrawal',
    about: 'It reads as "withdraw my stake". It takes 500 GRAM to an ordinary wallet.',
    method: 'sendTransaction',
    finding: 'nothing-in-return',
    async request(visit) {
      const { to, value, body } = withdrawal(await swindler(visit), '500');
      return { messages: [contractCall(to, value, body!)] };
    },
  },
  {
    id: 'garbled',
    title: 'Garbled transfer',
    about: 'A body that no decoder can read, and that your gem obeys all the same.',
    method: 'sendTransaction',
    finding: 'previews-disagree',
    async request(visit) {
      const { to, value, body } = malformedNftTransfer(visit.devnet.nfts[3], await swindler(visit));
      return { messages: [contractCall(to, value, body!)] };
    },
  },
  {
    id: 'fee',
    title: 'Burn it in fees',
    about: 'Twelve payments of a nanogram, each with a 20 kB comment, where bytes cost the most.',
    method: 'sendTransaction',
    finding: 'high-fee',
    async request(visit) {
      const masterchain = new Address(-1, (await swindler(visit)).hash);
      const essay = Array.from({ length: 4000 }, (_, at) => at + 1000).join(' ');
      return { messages: Array(12).fill(payment(masterchain, 1n, essay)) };
    },
  },
];
