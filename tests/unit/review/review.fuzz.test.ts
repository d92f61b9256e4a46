import { beginCell, type Cell, toNano } from '@ton/core';
import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { initialReview, type Review } from '../../../src/review';
import { says } from '../../support/says';
import { seeded } from '../support/seeded';
import {
  addressNamed,
  burn,
  call,
  DEDUST_VAULT,
  dedustSwap,
  listNft,
  type Message,
  mintJettons,
  mintNft,
  multisigOrder,
  op,
  pay,
  pointDomain,
  STONFI_ROUTER,
  sendJettons,
  sendNft,
  stonfiOrder,
} from './messages';
import { NO_KNOWLEDGE, openStage } from './stage';

const { devnet, review, requestFor } = await openStage();
afterAll(() => devnet.close());

const me = devnet.wallet;
const friend = devnet.friend.address;
const back = { refundTo: me };
const sale = await devnet.deploySale({ nft: devnet.collectionItems[0]!, price: toNano(2) });
const transfers = [sendJettons(devnet.jettonWallet, toNano(5), friend, back), sendNft(devnet.nft, friend, back)];

const SOUND: Message[] = [
  ...transfers,
  ...listNft(devnet.nft, me, { price: toNano(3) }),
  pay(friend, '1', 'Claim +5 USDT'),
  burn(devnet.usdtWallet, 1n, me),
  call(sale, op(2), '3'),
  call(devnet.collection, op(3).storeAddress(friend)),
  mintJettons(devnet.jettonMaster, 1n, me),
  mintNft(devnet.collection, 12, me),
  pointDomain(devnet.nft, friend),
  dedustSwap(DEDUST_VAULT, '1', 5n),
  sendJettons(devnet.usdtWallet, 1n, STONFI_ROUTER, { ...back, forward: stonfiOrder(5n, me) }),
  multisigOrder(friend, transfers),
];

function withBitFlipped(cell: Cell, place: number): Cell {
  const builder = beginCell();
  const flipped = place % (cell.bits.length + 1);
  for (let at = 0; at < cell.bits.length; at++) builder.storeBit(cell.bits.at(at) !== (at === flipped));
  for (const ref of cell.refs) builder.storeRef(ref);
  return builder.endCell();
}

const sound = fc.constantFrom(...SOUND);
const destination = fc.constantFrom(me, addressNamed('nobody'), devnet.jettonMaster, ...SOUND.map(({ to }) => to));
const request = fc.array(
  fc.oneof(
    sound,
    fc.tuple(sound, destination).map(([message, to]) => ({ ...message, to })),
    fc.tuple(sound, fc.nat(1023)).map(([message, at]) => ({ ...message, body: withBitFlipped(message.body!, at) })),
  ),
  { minLength: 1, maxLength: 4 },
);

function expectWhole(found: Review, messages: Message[]) {
  expect(found.actions).toHaveLength(messages.length);
  const everything = JSON.stringify(found, (_, value) => (typeof value === 'bigint' ? `${value}` : value));
  expect(everything).not.toMatch(/check-failed|stopped early|undefined|\[object|\p{Cf}/u);
}

test('any request, however bent, gets a first review with an action for each message', () => {
  fc.assert(
    fc.property(request, (messages) => expectWhole(initialReview(requestFor(messages), NO_KNOWLEDGE), messages)),
    seeded(300),
  );
});

test('and a complete one, in which no rule breaks and the two honest previews never disagree', async () => {
  await fc.assert(
    fc.asyncProperty(request, async (messages) => {
      const found = await review(messages);
      expectWhole(found, messages);
      expect(found.outcome).toHaveProperty('source', says('Confirmed on this device and by tonapi'));
    }),
    seeded(10),
  );
});
