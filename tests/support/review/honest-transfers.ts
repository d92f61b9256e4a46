import { type Address, comment, toNano } from '@ton/core';
import { deployExchange } from '../../contracts/review';
import { CODE } from '../../devnet';
import { itemAddress } from '../../devnet/chain/indexer';
import { addressNamed, call, mintJettons, mintNft, op, pay, sendJettons, sendNft } from '../../unit/review/messages';
import type { Aftermath } from '../../unit/review/oracle';
import type { Dice } from '../../unit/review/requests';
import { type Honest, type HonestRequest, percentOf, type World } from './world';

// biome-ignore format: a few to a line
const WORDS = [
  'Thanks for lunch', 'refund for order 12', 'Order 12, non-refundable', 'Receiver: Anna K.', '100 Stars + 10 bonus',
  'Rent, March', 'Invoice 2026-0412', '7741902', 'Premium for 3 months Ref#a81Kq', 'Возврат долга', 'Оплата заказа 4471',
  'С днём рождения! 🎂', 'Дякую за допомогу', 'Pago de la factura 88', 'Reembolso do jantar', 'Miete für Mai',
  '订单 5521 付款', '생일 축하해', 'بابت اجاره', 'Terima kasih', 'किराया', 'Cảm ơn bạn', 'Sipariş 310',
];
// What a payee's wallet spends on receiving.
const RECEIVING = toNano('0.005');

const wordsFor = (dice: Dice) => (dice.any([true, true, true, false]) ? dice.pick('saying', WORDS) : undefined);

const together = (parts: HonestRequest[]): HonestRequest => ({
  messages: parts.flatMap(({ messages }) => messages),
  worked: async (aftermath) => (await Promise.all(parts.map(({ worked }) => worked(aftermath)))).every(Boolean),
});

/** Payments, payrolls, and transfers of tokens and NFTs. */
export function honestTransfers({ devnet, me, lens, usdt, pebble }: World): Honest[] {
  const payees = {
    'to a friend': devnet.friend.address,
    'to a merchant': devnet.creator.address,
    'to a new wallet': addressNamed('newcomer'),
  };
  const note = (text?: string) => ({ refundTo: me, forward: text ? comment(text) : undefined });
  const payment = (to: Address, cents: number, text?: string): HonestRequest => ({
    messages: [pay(to, `${cents / 100}`, text)],
    worked: async ({ gainOf }) => (await gainOf(null, to)) >= toNano(`${cents / 100}`) - RECEIVING,
  });
  const transfer = ({ master, wallet }: typeof lens, amount: bigint, to: Address, text?: string): HonestRequest => ({
    messages: [sendJettons(wallet, amount, to, note(text))],
    worked: async ({ gainOf }) => (await gainOf(master, to)) === amount,
  });

  return [
    {
      name: 'payments',
      weight: 3,
      make(dice) {
        const one = () => payment(dice.choose(payees), dice.between('cents', 1, 15_000), wordsFor(dice));
        return together(Array.from({ length: dice.any([1, 1, 2, 3]) }, one));
      },
    },
    {
      name: 'token transfers',
      weight: 3,
      make(dice) {
        const token = dice.choose({ LENS: lens, 'USD₮': usdt, PEBL: pebble });
        const amount = percentOf(token.balance, dice.between('percent', 1, 80));
        return transfer(token, amount, dice.choose(payees), wordsFor(dice));
      },
    },
    {
      name: 'NFT transfers',
      weight: 2,
      make(dice) {
        const [to, terms] = [dice.choose(payees), note(wordsFor(dice))];
        const attach = dice.pick('GRAM', ['0.05', '0.1', '1']);
        const one = (nft: Address) => ({
          messages: [sendNft(nft, to, { ...terms, attach })],
          worked: ({ owns }: Aftermath) => owns(nft, to),
        });
        return together(devnet.nfts.slice(0, dice.between('NFTs', 1, 2)).map(one));
      },
    },
    {
      name: 'payrolls',
      make(dice) {
        const [inUsdt, text] = [dice.choose({ 'USD₮': true, GRAM: false }), wordsFor(dice)];
        const wage = dice.between('cents and up', 100, 2000);
        const one = (_: unknown, at: number) => {
          const [to, cents] = [addressNamed(`employee ${at}`), wage + 50 * at];
          return inUsdt ? transfer(usdt, BigInt(cents) * 10_000n, to, text) : payment(to, cents, text);
        };
        return together(Array.from({ length: dice.between('payees', 4, inUsdt ? 8 : 16) }, one));
      },
    },
  ];
}

/** Mints of the account's own token and collection, and an airdrop's claims. */
export async function honestMints({ devnet, me, ownToken, ownCollection }: World): Promise<Honest[]> {
  const dropped = await devnet.deployJetton({ metadata: { symbol: 'DROP' } });
  const airdrop = await deployExchange(devnet, addressNamed('airdrop'), toNano(70), dropped);
  const claimed = async ({ gainOf }: Aftermath) => (await gainOf(dropped)) === toNano(70);
  const make = (dice: Dice) =>
    dice.choose<HonestRequest>({
      'an NFT': {
        messages: [mintNft(ownCollection.address, 1, me)],
        worked: ({ owns }) => owns(itemAddress(ownCollection.address, CODE.nftItem, 1)),
      },
      jettons: {
        messages: [mintJettons(ownToken.master, toNano(7), me)],
        worked: async ({ gainOf }) => (await gainOf(ownToken.master)) === toNano(7),
      },
      'a claim by an unknown op-code': {
        messages: [call(airdrop, op(0x3c8e51a7).storeUint(9, 32), '0.2')],
        worked: claimed,
      },
      'a claim by a comment': { messages: [pay(airdrop, '0.15', 'claim:83421')], worked: claimed },
    });
  return [{ name: 'mints and claims', make }];
}
