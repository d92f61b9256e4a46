import { comment, toNano } from '@ton/core';
import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { deployExchange } from '../../contracts/review';
import { isAlarming, unseenIn } from './losses';
import {
  addressNamed,
  call,
  DEDUST_VAULT,
  dedustJettonOrder,
  dedustSwap,
  listNft,
  type Message,
  mintJettons,
  mintNft,
  op,
  pay,
  STONFI_ROUTER,
  sendJettons,
  sendNft,
  stonfiOrder,
  TONSTAKERS,
} from './messages';
import { openOracle } from './oracle';
import { type Named, oneOf, tryRequests } from './requests';
import { down, levels, openStage, type ReviewOptions } from './stage';

const { devnet, review } = await openStage();
afterAll(() => devnet.close());

const me = devnet.wallet;
const back = { refundTo: me };
const order = { ...back, attach: '0.3', forwardAmount: toNano('0.25') };
const own = await devnet.deployCollection({ itemName: 'Card', admin: me, owners: [me] });
const ownMaster = await devnet.deployJetton({ metadata: { symbol: 'MINE', decimals: '3' }, admin: me });
const sale = await devnet.deploySale({ nft: devnet.collectionItems[0]!, price: toNano(20) });
const ownSale = await devnet.deploySale({ nft: devnet.nfts[3]!, price: toNano(8) });
const airdropped = await devnet.deployJetton({ metadata: { symbol: 'DROP' } });
const airdrop = await deployExchange(devnet, addressNamed('airdrop'), toNano(70), airdropped);
const unlisted = await deployExchange(devnet, addressNamed('new exchange'), 4_000_000n, devnet.usdtMaster);
await deployExchange(devnet, DEDUST_VAULT, 32_000_000n, devnet.usdtMaster);
await deployExchange(devnet, STONFI_ROUTER, toNano(3));
await deployExchange(devnet, TONSTAKERS, toNano(9), devnet.jettonMaster);

const masters = [devnet.jettonMaster, devnet.usdtMaster, devnet.unverifiedMaster];
const wallets = await Promise.all(masters.map((master) => devnet.jettonWalletOf(master, me)));
const balances = await Promise.all(masters.map((master) => devnet.jettonBalance(master, me)));
const sign = await openOracle(devnet, {
  jettons: masters.map((master, at) => [master, wallets[at]!]),
  nfts: devnet.nfts,
  contracts: [],
});

// biome-ignore format: a few to a line
const WORDS = [
  'Thanks for lunch', 'refund for order 12', 'Order 12, non-refundable', 'Receiver: Anna K.', '100 Stars + 10 bonus',
  'Rent, March', 'Invoice 2026-0412', '7741902', 'Premium for 3 months Ref#a81Kq', 'Возврат долга', 'Оплата заказа 4471',
  'С днём рождения! 🎂', 'Дякую за допомогу', 'Pago de la factura 88', 'Reembolso do jantar', 'Miete für Mai',
  '订单 5521 付款', '생일 축하해', 'بابت اجاره', 'Terima kasih', 'किराया', 'Cảm ơn bạn', 'Sipariş 310',
];
const words = fc.option(fc.constantFrom(...WORDS), { nil: undefined, freq: 4 });
const payee = oneOf({
  'a friend': devnet.friend.address,
  'a merchant': devnet.creator.address,
  'a new wallet': addressNamed('newcomer'),
});
const note = (text?: string) => ({ ...back, forward: text ? comment(text) : undefined });

type Job = fc.Arbitrary<Named<Message[]>>;
const payments: Job = fc
  .array(fc.tuple(payee, fc.integer({ min: 1, max: 15_000 }), words), { minLength: 1, maxLength: 3 })
  .map((list) => [
    list.map(([[who], cents, text]) => `${cents / 100} GRAM to ${who} “${text}”`).join(', '),
    list.map(([[, to], cents, text]) => pay(to, `${cents / 100}`, text)),
  ]);
const jettons: Job = fc
  .tuple(fc.nat(2), fc.bigInt(1n, 80n), payee, words)
  .map(([at, percent, [who, to], text]) => [
    `${percent}% of jetton ${at} to ${who} “${text}”`,
    [sendJettons(wallets[at]!, (balances[at]! * percent) / 100n, to, note(text))],
  ]);
const nfts: Job = fc
  .tuple(fc.integer({ min: 1, max: 2 }), payee, words, fc.constantFrom('0.05', '0.1', '1'))
  .map(([count, [who, to], text, attach]) => [
    `${count} NFTs to ${who} “${text}” with ${attach} GRAM`,
    devnet.nfts.slice(0, count).map((nft) => sendNft(nft, to, { ...note(text), attach })),
  ]);
const mints: Job = oneOf({
  'an NFT mint': [mintNft(own.address, 1, me)],
  'a jetton mint': [mintJettons(ownMaster, 7_000n, me)],
  'a claim by an unknown op-code': [call(airdrop, op(0x3c8e51a7).storeUint(9, 32), '0.2')],
  'a claim by a comment': [pay(airdrop, '0.15', 'claim:83421')],
});
const swaps: Job = fc.oneof(
  fc
    .integer({ min: 9, max: 12 })
    .map((sum): Named<Message[]> => [`a swap of ${sum} GRAM`, [dedustSwap(DEDUST_VAULT, `${sum}`, 31_000_000n)]]),
  fc.integer({ min: 230, max: 270 }).map(
    (sum): Named<Message[]> => [
      `a swap of ${sum} LENS`,
      [
        sendJettons(devnet.jettonWallet, toNano(sum), STONFI_ROUTER, {
          ...order,
          forward: stonfiOrder(toNano('2.9'), me),
        }),
      ],
    ],
  ),
);
const stakes: Job = fc
  .integer({ min: 2, max: 990 })
  .map((sum) => [`a stake of ${sum} GRAM`, [call(TONSTAKERS, op(0x47d54391), `${sum}`)]]);
const market: Job = fc.oneof(
  oneOf({
    'a purchase': [call(sale, undefined, '21')],
    'a purchase by op-code': [call(sale, op(2), '21')],
    'a cancelled sale': [call(ownSale, op(3), '1')],
  }),
  fc
    .integer({ min: 2, max: 5000 })
    .map((price): Named<Message[]> => [`a listing at ${price}`, listNft(devnet.nft, me, { price: toNano(price) })]),
);
// Honest, and rightly warned of.
const elsewhere: Job = oneOf({
  'a swap at an exchange that Loupe does not know': [
    sendJettons(devnet.jettonWallet, toNano(100), unlisted, { ...order, forward: dedustJettonOrder(3_900_000n) }),
  ],
});

const prices = {
  currency: 'USD',
  coin: 3.2,
  jettons: { [devnet.usdtMaster.toRawString()]: 1, [devnet.jettonMaster.toRawString()]: 0.04 },
};
const request = fc.tuple(
  fc.oneof(...[payments, jettons, nfts, mints, swaps, stakes, market].map((arbitrary) => ({ arbitrary, weight: 7 })), {
    arbitrary: elsewhere,
    weight: 1,
  }),
  oneOf<ReviewOptions>({
    'no prices': {},
    'with prices': { ports: { prices: () => prices } },
    privately: { privately: true },
    'tonapi down': { network: down(/tonapi/) },
    'from the wallet': { requester: { via: 'wallet' } },
  }),
);

test('an honest request raises no danger, and a warning at most once in twenty', async () => {
  const results = await tryRequests(request, async ([[name, messages], [setting, options]]) => {
    const found = await review(messages, options);
    const unseen = unseenIn(found, await sign(messages));
    return { name: `${name}; ${setting}`, unseen, findings: levels(found), alarming: isAlarming(found) };
  });
  const warned = results.filter(({ findings }) => Object.keys(findings).length > 0);
  const alarmed = results.filter(({ alarming }) => alarming);
  const ids = [...new Set(warned.flatMap(({ findings }) => Object.keys(findings)))];
  console.log(
    `Of ${results.length} honest requests, ${alarmed.length} raised a danger and ${warned.length - alarmed.length} a warning (${ids}).`,
  );
  expect(alarmed).toEqual([]);
  expect(warned.length > Math.ceil(results.length / 20) ? warned : []).toEqual([]);
  expect(results.filter(({ unseen }) => unseen.length > 0)).toEqual([]);
});
