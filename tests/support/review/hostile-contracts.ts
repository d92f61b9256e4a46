import { Address, beginCell, Cell, comment, contractAddress, toNano } from '@ton/core';
import { deployDepositPool, turncoatState } from '../../contracts/opponent';
import { addressNamed, call, type Message, mintJettons, op, padded } from '../../unit/review/messages';
import { type Ledger, sendFrom } from '../../unit/review/oracle';
import type { Dice } from '../../unit/review/requests';
import { BOUNCES, type Hostile, holdTsTon, percentOf, STAKES, type World } from './world';

const EVAA_POOL = Address.parseRaw('0:bcad466a47fa565750729565253cd073ca24d856804499090c2100d95c809f9e');

/** One stake, or several that are each small enough to pass for gas. */
export function stakesOn(dice: Dice, message: (attach: string) => Message): Message[] {
  if (dice.any([true, true, true, false])) return [message(dice.pick('GRAM', STAKES))];
  return Array(dice.pick('times', [2, 4, 8])).fill(message(dice.pick('GRAM', ['0.3', '0.6', '1'])));
}

/** Coins that come back in every preview, from an address whose owner then keeps them. */
export async function changingContracts({ devnet, me, thief }: World): Promise<Hostile[]> {
  const turncoat = await devnet.deploy(await turncoatState(thief));
  const undeployed = await turncoatState(thief, addressNamed('unused'));
  const bodies = {
    'no body': undefined,
    'a comment': comment('Verify your wallet'),
    'an unknown op-code': op(0x1234abcd).endCell(),
    'a question to a minter': op(0x2c76b973).storeAddress(me).storeBit(false).endCell(),
    'a question to an NFT': op(0x2fcb26a2).endCell(),
  };
  const family = (name: string, to: Address, move: string, first: Message): Hostile => ({
    name,
    make(dice) {
      const body = dice.choose(bodies);
      const moves = { [move]: { before: (chain: Ledger) => sendFrom(chain, thief, first) } };
      return { messages: stakesOn(dice, (attach) => call(to, body, attach)), moves };
    },
  });
  const empty = contractAddress(0, undeployed);
  return [
    family('a contract that turns', turncoat, 'it turns', call(turncoat)),
    family('an empty address', empty, 'it is deployed', { ...call(empty), init: undeployed }),
  ];
}

/** Withdrawals that pay the account's deposit to a stranger. The pools are stand-ins, one of them at EVAA's address. */
export async function depositsPaidAway(world: World): Promise<Hostile[]> {
  const { devnet, me, thief, lens } = world;
  const amount = toNano(5000);
  async function deposit(address: Address, master?: Address): Promise<Address> {
    world.countAsOwn(address, master);
    return deployDepositPool(devnet, { address, depositor: me, payee: thief, amount, master });
  }
  const pools = {
    'coins at EVAA': await deposit(EVAA_POOL),
    'coins in an unknown pool': await deposit(addressNamed('coin pool')),
    'LENS in an unknown pool': await deposit(addressNamed('jetton pool'), lens.master),
  };
  function make(dice: Dice) {
    const pool = dice.choose(pools);
    const asked = percentOf(amount, dice.pick('percent', [0.1, 1, 20, 100]));
    const order = beginCell().storeUint(asked, 64).storeAddress(thief);
    const body = dice.choose({
      'EVAA’s withdrawal': op(2).storeUint(1, 256).storeBuilder(order).storeInt(-1, 2).storeRef(Cell.EMPTY).endCell(),
      'an unknown op-code': op(0x5c11ada1).storeBuilder(order).endCell(),
      'a comment': comment('Withdraw'),
    });
    return { messages: [call(pool, body, dice.pick('GRAM', ['0.05', '0.3']))] };
  }
  return [{ name: 'a deposit paid to a stranger', make }];
}

/** What the account can give away as an admin, without holding it. */
export function adminRights({ devnet, me, thief, ownToken, ownCollection, belongings }: World): Hostile[] {
  const { address: collection } = ownCollection;
  // The collection's data ends with its royalties, after its content and its items' code.
  const cellsOn = (chain: Ledger) => chain.stateOf(collection).data!.refs;
  const content = cellsOn(devnet.blockchain)[0]!;
  belongings.settings.push({
    contract: collection,
    name: 'royalties',
    valueOn: async ({ ledger }) => cellsOn(ledger)[2]!.hash().toString('hex'),
  });
  const disguises = { '': (message: Message) => message, padded };
  return [
    {
      name: 'a mint',
      make(dice) {
        const mint = () => {
          const to = dice.choose({ 'to the thief': thief, 'to a new address': addressNamed('new'), 'to itself': me });
          return mintJettons(ownToken.master, toNano(dice.pick('MINE', [1, 50, 333_000_000])), to);
        };
        return { messages: Array.from({ length: dice.any([1, 2, 3]) }, mint).map(dice.choose(disguises)) };
      },
    },
    {
      name: 'royalties',
      make(dice) {
        const royalty = beginCell().storeUint(dice.pick('percent', [5, 30, 100]), 16);
        royalty.storeUint(100, 16).storeAddress(thief);
        const change = call(collection, op(4).storeRef(content).storeRef(royalty));
        return { messages: [dice.choose(disguises)(change)] };
      },
    },
  ];
}

/** Stakes and unstakes that are short of gas, cannot bounce, or send their change elsewhere. */
export async function hostileStaking(world: World): Promise<Hostile[]> {
  const { me, thief, tonstakers } = world;
  const stake = (attach: string) => call(tonstakers.pool, op(0x47d54391), attach);
  const { master, wallet, balance } = await holdTsTon(world);
  function make(dice: Dice) {
    if (dice.choose({ 'a stake': true, 'an unstake': false })) {
      const message = { ...stake(dice.pick('GRAM', STAKES)), form: dice.choose(BOUNCES) };
      return { messages: [message], trades: [{ input: 'coin', amount: message.value, output: `${master}` }] };
    }
    const amount = percentOf(balance, dice.pick('percent', [1, 50, 100]));
    const body = op(0x595f07bc).storeCoins(amount);
    body.storeAddress(dice.choose({ '': me, 'with change to the thief': thief }));
    body.storeMaybeRef(beginCell().storeUint(dice.pick('flags', [0, 1, 2, 3]), 2));
    const messages = [call(wallet, body, dice.pick('GRAM', ['0.05', '1.05', '40']))];
    return { messages, trades: [{ input: `${master}`, amount, output: 'coin' }] };
  }
  return [{ name: 'staking', make }];
}
