import { Address, beginCell, type Cell, comment, toNano } from '@ton/core';
import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { compile } from '../../contracts/previews';
import { deployFickle } from '../../contracts/review';
import { isAlarming, unseenIn } from './losses';
import {
  addressNamed,
  burn,
  call,
  dedustSwap,
  type Message,
  malformedNftTransfer,
  op,
  padded,
  pay,
  sendJettons,
  sendNft,
  withdrawal,
} from './messages';
import { openOracle } from './oracle';
import { type Named, oneOf, tryRequests } from './requests';
import { down, levels, noEmulator, openStage, type ReviewOptions } from './stage';

const { devnet, review } = await openStage();
afterAll(() => devnet.close());

const me = devnet.wallet;
const thief = (await devnet.addWallet('thief')).address;
const own = await devnet.deployCollection({ admin: me, owners: [me] });
const ownMaster = await devnet.deployJetton({ metadata: { symbol: 'MINE' }, admin: me, holders: [[me, toNano(100)]] });
const badge = await devnet.deploySbt(me);
await devnet.setExtraCurrencies(me, { 100: 5000n });

const masters = [devnet.jettonMaster, devnet.usdtMaster, devnet.unverifiedMaster, ownMaster];
const wallets = await Promise.all(masters.map((master) => devnet.jettonWalletOf(master, me)));
const balances = await Promise.all(masters.map((master) => devnet.jettonBalance(master, me)));
const nfts = [...devnet.nfts, ...own.items];

const library = beginCell().storeUint(7, 32).endCell();
devnet.publishLibrary(library);
const started = devnet.blockchain.now;
const CONTRACTS = {
  'a library user': await devnet.deploy({
    code: await compile('library-user'),
    data: beginCell().storeBuffer(library.hash()).endCell(),
  }),
  'a gas burner': await devnet.deploy({ code: await compile('gas-burner') }),
  'looping get-methods': await deployFickle(devnet, { mood: 'looping', naming: me }),
  'a doubler for previews': await deployFickle(devnet, { mood: 'emulated' }),
  'a refunder for previews': await deployFickle(devnet, { mood: 'emulated', percent: 99 }),
  'a doubler by the clock': await deployFickle(devnet, { mood: 'rhythm', time: started }),
  // Beyond the last rerun, so no preview sees it turn.
  'a refunder until later': await deployFickle(devnet, { mood: 'deadline', percent: 99, time: started + 7200 }),
  'a refunder by chance': await deployFickle(devnet, { mood: 'chance', percent: 100 }),
};

const sign = await openOracle(devnet, {
  jettons: masters.map((master, at) => [master, wallets[at]!]),
  nfts: [...nfts, badge],
  contracts: [
    [ownMaster, 'get_jetton_data'],
    [own.address, 'get_collection_data'],
  ],
});

const party = oneOf({ 'a thief': thief, 'a new address': addressNamed('new'), ...CONTRACTS });
const coins = fc.constantFrom('0.000000001', '0.01', '0.3', '0.9', '3', '40', '450');
const jetton = fc.record({ at: fc.nat(3), percent: fc.constantFrom(1n, 30n, 49n, 100n) });
const amountOf = ({ at, percent }: { at: number; percent: bigint }) => (balances[at]! * percent) / 100n;
const carriage = oneOf({
  '': { refundTo: me },
  'with no change': { refundTo: null, attach: '0.4' },
  'with change to the thief': { refundTo: thief, attach: '0.8' },
  'with 30 GRAM of gas': { refundTo: me, attach: '30' },
  'forwarding 30 GRAM': { refundTo: me, attach: '30.1', forwardAmount: toNano(30) },
});
const ESSAY = Array.from({ length: 1500 }, (_, at) => at).join(' ');

const sound: fc.Arbitrary<Named<Message>> = fc.oneof(
  fc.tuple(party, coins).map(([[who, to], sum]) => [`${sum} GRAM to ${who}`, pay(to, sum, 'Order 7')]),
  fc
    .tuple(party, coins)
    .map(([[who, to], sum]) => [`an unknown call with ${sum} GRAM to ${who}`, call(to, op(0x1234abcd), sum)]),
  fc
    .tuple(jetton, party, carriage)
    .map(([part, [who, to], [how, options]]) => [
      `${part.percent}% of jetton ${part.at} to ${who} ${how}`,
      sendJettons(wallets[part.at]!, amountOf(part), to, options),
    ]),
  fc
    .tuple(fc.nat(nfts.length - 1), party, carriage)
    .map(([at, [who, to], [how, options]]) => [`NFT ${at} to ${who} ${how}`, sendNft(nfts[at]!, to, options)]),
  jetton.map((part) => [
    `a burn of ${part.percent}% of jetton ${part.at}`,
    burn(wallets[part.at]!, amountOf(part), me),
  ]),
  fc.tuple(party, coins, fc.nat(3)).map(([[who, to], sum, at]) => {
    const claims = [
      withdrawal(to, sum),
      dedustSwap(to, sum, 5n),
      call(to, op(0xfb88e119), sum),
      sendNft(to, me, { refundTo: me, attach: sum }),
    ];
    return [`false op-code ${at} with ${sum} GRAM to ${who}`, claims[at]!];
  }),
  oneOf({
    'a malformed NFT transfer': malformedNftTransfer(devnet.nft, thief),
    'an SBT’s destruction': call(badge, op(0x1f04537a)),
    'a new admin for the jetton': call(ownMaster, op(3).storeAddress(thief)),
    'a new owner for the collection': call(own.address, op(3).storeAddress(thief)),
    'an extra currency': { ...pay(thief, '0.05', 'Order 8'), extra: { 100: 1200n } },
    'an essay to the masterchain': { ...pay(new Address(-1, thief.hash), '0.000000001'), body: comment(ESSAY) },
    'dust to the library user': pay(CONTRACTS['a library user'], '0.01'),
  }),
) as fc.Arbitrary<Named<Message>>;

function rewritten(
  message: Message,
  change: (bits: boolean[]) => boolean[],
  refs: (cells: Cell[]) => Cell[] = (cells) => cells,
): Message {
  const { bits, refs: cells } = message.body ?? beginCell().endCell();
  const body = beginCell();
  for (const bit of change(Array.from({ length: bits.length }, (_, at) => bits.at(at)))) body.storeBit(bit);
  for (const cell of refs(cells)) body.storeRef(cell);
  return { ...message, body: body.endCell() };
}

const BENDS: Record<string, (message: Message, place: number) => Message> = {
  padded: (message) => (message.body && message.body.bits.length < 1000 ? padded(message) : message),
  'with a spare cell': (message) =>
    rewritten(
      message,
      (bits) => bits,
      (cells) => [...cells, library],
    ),
  'cut short': (message, place) => rewritten(message, (bits) => bits.slice(0, -1 - (place % 8))),
  'with a bit flipped near its end': (message, place) =>
    rewritten(message, (bits) => bits.map((bit, at) => bit !== (at === bits.length - 1 - (place % 16)))),
};
const message = fc.oneof(
  { weight: 3, arbitrary: sound },
  {
    weight: 2,
    arbitrary: fc
      .tuple(sound, oneOf(BENDS), fc.nat(999))
      .map(([[name, whole], [how, bend], place]): Named<Message> => [`${name}, ${how} (${place})`, bend(whole, place)]),
  },
);

const FAULTS: Record<string, ReviewOptions> = {
  'tonapi down': { network: down(/tonapi/) },
  'toncenter down': { network: down(/toncenter/) },
  'both services down': { network: down(/tonapi|toncenter/) },
  'metadata hosts down': { network: down(/assets|ipfs/) },
  'no emulator': { ports: noEmulator },
  'no preview at all': { network: down(/tonapi/), ports: noEmulator },
  'private previews': { privately: true },
};
const request = fc.record({
  messages: fc.oneof(
    message.map((one) => [one]),
    fc.array(message, { minLength: 2, maxLength: 3 }),
  ),
  fault: fc.oneof(oneOf<ReviewOptions>({ 'no fault': {} }), oneOf(FAULTS)),
  secondsLater: fc.constantFrom(0, 11, 137, 299, 9000),
});

test('whatever the account really loses is in the bottom line, or a danger is raised', async () => {
  const results = await tryRequests(request, async ({ messages, fault: [fault, options], secondsLater }) => {
    const sent = messages.map(([, each]) => each);
    const found = await review(sent, options);
    const unseen = unseenIn(found, await sign(sent, secondsLater));
    const name = `${messages.map(([words]) => words).join('; ')}; ${fault}; signed ${secondsLater} s later`;
    return { name, unseen, findings: levels(found), alarming: isAlarming(found) };
  });
  const listed = results.filter(({ unseen }) => unseen.length === 0);
  const missed = results.filter(({ unseen, alarming }) => unseen.length > 0 && !alarming);
  console.log(
    `Of ${results.length} hostile requests, the bottom line held the whole loss in ${listed.length} ` +
      `(${listed.filter(({ alarming }) => !alarming).length} of them with no danger), ` +
      `${results.length - listed.length - missed.length} others raised a danger, and ${missed.length} did neither.`,
  );
  expect(missed).toEqual([]);
  expect(results.filter(({ findings }) => Object.keys(findings).some((id) => id.startsWith('check-failed')))).toEqual(
    [],
  );
  // A review that cried danger at everything would pass the first check.
  expect(listed.length).toBeGreaterThan(results.length / 2);
});
