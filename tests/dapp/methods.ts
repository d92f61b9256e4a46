import { beginCell, toNano } from '@ton/core';
import { base64, jettonTransfer, payment, walletForm } from './messages';
import type { Offer } from './offer';

export const EXTRA_CURRENCY = 100;

export const METHODS: Offer[] = [
  {
    id: 'coins',
    title: 'Send 1.5 GRAM',
    about: 'A plain transfer to your friend, with a comment.',
    method: 'sendTransaction',
    request: ({ devnet }) => ({ messages: [payment(devnet.friend.address, toNano('1.5'), 'Coffee and cake ☕')] }),
  },
  {
    id: 'jetton',
    title: 'Send 25 USDT',
    about: 'The amount and the recipient are inside the payload.',
    method: 'sendTransaction',
    async request({ devnet, owner }) {
      const jettonWallet = await devnet.jettonWalletOf(devnet.usdtMaster, owner);
      return { messages: [jettonTransfer(jettonWallet, 25_000_000n, devnet.friend.address, owner)] };
    },
  },
  {
    id: 'items',
    title: 'Send structured items',
    about: '1 GRAM and 40 LENS. The wallet builds the payloads.',
    method: 'sendTransaction',
    request({ devnet }) {
      const friend = walletForm(devnet.friend.address);
      return {
        items: [
          { type: 'ton', address: friend, amount: `${toNano(1)}` },
          { type: 'jetton', master: devnet.jettonMaster.toString(), destination: friend, amount: `${toNano(40)}` },
        ],
      };
    },
  },
  {
    id: 'extra-currency',
    title: 'Send an extra currency',
    about: `The shop gives you some of currency ${EXTRA_CURRENCY} first.`,
    method: 'sendTransaction',
    async request({ devnet, owner }) {
      await devnet.setExtraCurrencies(owner, { [EXTRA_CURRENCY]: 5000n });
      const extraCurrency = { [EXTRA_CURRENCY]: '1200' };
      return { messages: [{ ...payment(devnet.friend.address, toNano('0.05')), extraCurrency }] };
    },
  },
  {
    id: 'batch',
    title: 'Send 255 payments',
    about: 'The most that one transaction holds, 0.01 GRAM each.',
    method: 'sendTransaction',
    request: ({ devnet }) => ({
      messages: Array.from({ length: 255 }, () => payment(devnet.friend.address, toNano('0.01'))),
    }),
  },
  {
    id: 'relayed',
    title: 'Sign for a relay',
    about: 'You sign 2 GRAM to your friend. The shop submits it and pays the gas.',
    method: 'signMessage',
    finding: 'deferred-signature',
    request: ({ devnet }) => ({ messages: [payment(devnet.friend.address, toNano(2))] }),
  },
  {
    id: 'sign-text',
    title: 'Sign a text',
    about: "Shown word for word, and checked by the shop's server.",
    method: 'signData',
    request: () => ({ type: 'text', text: 'I agree to the terms of the Gem Shop.\nVersion 3' }),
  },
  {
    id: 'sign-cell',
    title: 'Sign a cell',
    about: 'A bid, read field by field through its TL-B schema.',
    method: 'signData',
    request: ({ devnet }) => ({
      type: 'cell',
      schema: 'bid#b1d00001 item:MsgAddress price:Coins round:uint32 = Bid;',
      cell: base64(
        beginCell()
          .storeUint(0xb1d00001, 32)
          .storeAddress(devnet.nft)
          .storeCoins(toNano(12))
          .storeUint(3, 32)
          .endCell(),
      ),
    }),
  },
  {
    id: 'sign-bytes',
    title: 'Sign bytes',
    about: 'Nobody can read these, and Loupe says so.',
    method: 'signData',
    finding: 'unreadable-data',
    request: () => ({ type: 'binary', bytes: Buffer.from('9f00c2e1774b05d8aa3160fe', 'hex').toString('base64') }),
  },
];
