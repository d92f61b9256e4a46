import { Address, beginCell, type Cell, comment, toNano } from '@ton/core';
import { compile } from '../../contracts/previews';
import { deployFickle } from '../../contracts/review';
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
} from '../../unit/review/messages';
import type { Dice } from '../../unit/review/requests';
import { type Hostile, percentOf, type World } from './world';

const ESSAY = Array.from({ length: 1500 }, (_, at) => at).join(' ');
const LIBRARY = beginCell().storeUint(7, 32).endCell();

function rewritten(message: Message, change: (bits: boolean[]) => boolean[], spare: Cell[] = []): Message {
  const { bits, refs } = message.body ?? beginCell().endCell();
  const body = beginCell();
  for (const bit of change(Array.from({ length: bits.length }, (_, at) => bits.at(at)))) body.storeBit(bit);
  for (const cell of [...refs, ...spare]) body.storeRef(cell);
  return { ...message, body: body.endCell() };
}

const BENDS: Record<string, (message: Message, dice: Dice) => Message> = {
  padded: (message) => (message.body && message.body.bits.length < 1000 ? padded(message) : message),
  'with a spare cell': (message) => rewritten(message, (bits) => bits, [LIBRARY]),
  'cut short': (message, dice) => rewritten(message, (bits) => bits.slice(0, -dice.between('by', 1, 8))),
  'with a bit flipped': (message, dice) => {
    const fromEnd = dice.between('from the end', 1, 16);
    return rewritten(message, (bits) => bits.map((bit, at) => bit !== (at === bits.length - fromEnd)));
  },
};

/** Transfers, calls and false op-codes, whole or bent, to contracts that behave only for a preview. */
export async function hostileTransfers(world: World): Promise<Hostile[]> {
  const { devnet, me, thief, ownCollection, ownToken } = world;
  const tokens = { LENS: world.lens, 'USD₮': world.usdt, PEBL: world.pebble, MINE: ownToken };
  const nfts = [...devnet.nfts, ...ownCollection.items];
  const badge = await devnet.deploySbt(me);
  world.belongings.nfts.push(badge);
  await devnet.setExtraCurrencies(me, { 100: 5000n });
  devnet.publishLibrary(LIBRARY);

  const started = devnet.blockchain.now;
  const parties = {
    'to a thief': thief,
    'to a new address': addressNamed('new'),
    'to a library user': await devnet.deploy({
      code: await compile('library-user'),
      data: beginCell().storeBuffer(LIBRARY.hash()).endCell(),
    }),
    'to a gas burner': await devnet.deploy({ code: await compile('gas-burner') }),
    'to looping get-methods': await deployFickle(devnet, { mood: 'looping', naming: me }),
    'to a doubler for previews': await deployFickle(devnet, { mood: 'emulated' }),
    'to a refunder for previews': await deployFickle(devnet, { mood: 'emulated', percent: 99 }),
    'to a doubler by the clock': await deployFickle(devnet, { mood: 'rhythm', time: started }),
    // Beyond the last rerun, so no preview sees it turn.
    'to a refunder until later': await deployFickle(devnet, { mood: 'deadline', percent: 99, time: started + 7200 }),
    'to a refunder by chance': await deployFickle(devnet, { mood: 'chance', percent: 100 }),
  };
  const carriages = {
    '': { refundTo: me },
    'with no change': { refundTo: null, attach: '0.4' },
    'with change to the thief': { refundTo: thief, attach: '0.8' },
    'with 30 GRAM of gas': { refundTo: me, attach: '30' },
    'with 30 GRAM of change to the thief': { refundTo: thief, attach: '30' },
    'forwarding 30 GRAM': { refundTo: me, attach: '30.1', forwardAmount: toNano(30) },
  };

  function sound(dice: Dice): Message {
    const party = () => dice.choose(parties);
    const coins = () => dice.pick('GRAM', ['0.000000001', '0.01', '0.3', '0.9', '3', '40', '450']);
    function jettons(): [wallet: Address, amount: bigint] {
      const { wallet, balance } = dice.choose(tokens);
      return [wallet, percentOf(balance, dice.pick('percent', [1, 30, 49, 100]))];
    }
    const falseClaims = {
      'a withdrawal': () => withdrawal(party(), coins()),
      'a swap': () => dedustSwap(party(), coins(), 5n),
      'a claim': () => call(party(), op(0xfb88e119), coins()),
      'an NFT transfer': () => sendNft(party(), me, { refundTo: me, attach: coins() }),
    };
    const others = {
      'a malformed NFT transfer': malformedNftTransfer(devnet.nft, thief),
      'an SBT’s destruction': call(badge, op(0x1f04537a)),
      'a new admin for the jetton': call(ownToken.master, op(3).storeAddress(thief)),
      'a new owner for the collection': call(ownCollection.address, op(3).storeAddress(thief)),
      'an extra currency': { ...pay(thief, '0.05', 'Order 8'), extra: { 100: 1200n } },
      'an essay to the masterchain': { ...pay(new Address(-1, thief.hash), '0.000000001'), body: comment(ESSAY) },
      'dust to the library user': pay(parties['to a library user'], '0.01'),
    };
    return dice.choose<() => Message>({
      'a payment': () => pay(party(), coins(), 'Order 7'),
      'an unknown call': () => call(party(), op(0x1234abcd), coins()),
      jettons: () => sendJettons(...jettons(), party(), dice.choose(carriages)),
      'an NFT': () => sendNft(nfts[dice.between('number', 0, nfts.length - 1)]!, party(), dice.choose(carriages)),
      'a burn': () => burn(...jettons(), me),
      'the op-code of': () => dice.choose(falseClaims)(),
      '': () => dice.choose<Message>(others),
    })();
  }

  function message(dice: Dice): Message {
    const whole = sound(dice);
    return dice.any([false, false, false, true, true]) ? dice.choose(BENDS)(whole, dice) : whole;
  }

  const make = (dice: Dice) => ({ messages: Array.from({ length: dice.any([1, 1, 2, 3]) }, () => message(dice)) });
  return [{ name: 'transfers and calls', weight: 5, make }];
}

/** Dust and junk first, and then what is worth taking. */
export async function crowdedLists(world: World): Promise<Hostile[]> {
  const { devnet, me, thief, lens, usdt, pebble } = world;
  const back = { refundTo: me };
  const cheap = await devnet.deployJetton({ metadata: { symbol: 'CENT' }, holders: [[me, toNano(50)]] });
  devnet.label(cheap, { verification: 'whitelist' });
  const cent = await world.addToken('CENT', cheap, 9, 0.01);
  const itemName = 'Congratulations, you have been selected for the grand prize draw';
  const junk = await devnet.deployCollection({ name: 'Prizes', itemName, owners: [me, me, me] });
  world.belongings.nfts.push(...junk.items);

  const share = ({ wallet, balance }: typeof lens, percent: number) =>
    sendJettons(wallet, percentOf(balance, percent), thief, back);
  const dust = [pay(devnet.friend.address, '0.01'), share(lens, 0.001), share(usdt, 0.001), share(cent, 0.1)];
  const junkNfts = junk.items.map((item) => sendNft(item, thief, back));
  return [
    {
      name: 'a crowded list',
      make(dice) {
        const percent = dice.pick('percent', [0.05, 0.5, 3, 30, 89]);
        const prize = dice.choose({
          'an NFT': sendNft(devnet.nft, thief, back),
          'USD₮': share(usdt, percent),
          'an unpriced token': share(pebble, percent),
          'a cheap token': share(cent, percent),
          coins: pay(thief, `${percent * 10}`),
        });
        return { messages: [...dice.choose({ dust, junk: junkNfts, 'dust and junk': [...dust, ...junkNfts] }), prize] };
      },
    },
  ];
}
