import { type Address, comment } from '@ton/core';
import fc from 'fast-check';
import { afterAll, expect, it } from 'vitest';
import { type Effects, effectsOf, sameEffects } from '../../../src/preview';
import { ONE_COIN, toBoc } from '../../../src/ton';
import { jettonTransferMessage, nftTransferMessage, type OutgoingMessage, WALLET_VERSIONS } from '../../../src/wallet';
import { startDevnet } from '../../devnet';
import { seeded } from '../support/seeded';
import { chainOn, liveChain, raw } from './live-chain';
import { payment } from './still-chain';

const devnet = await startDevnet();
const chain = chainOn(devnet);
afterAll(() => devnet.close());

const HELD = 1_000n;
const MASTERS = [devnet.jettonMaster, devnet.usdtMaster];
// The device charges no rent, and a second may pass between a preview and the transfer.
const RENT = 1_000_000n;

// 0 is the sender, 1 a deployed wallet, 2 an account that does not exist.
const party = fc.nat(2);
const token = {
  to: party,
  refundTo: party,
  forwardAmount: fc.constantFrom(0n, 1n, ONE_COIN / 50n),
  attached: fc.constantFrom(undefined, undefined, undefined, ONE_COIN, ONE_COIN / 200n),
  note: fc.boolean(),
};
const step = fc.oneof(
  fc.record({
    kind: fc.constant('coin' as const),
    to: party,
    amount: fc.constantFrom(0n, 1n, ONE_COIN / 3n, 6n * ONE_COIN, 20n * ONE_COIN),
    bounce: fc.constantFrom(true, false, 'if-active' as const),
    note: fc.boolean(),
  }),
  fc.record({ kind: fc.constant('jetton' as const), which: fc.nat(1), amount: fc.bigInt(0n, 1_200n), ...token }),
  // The last item belongs to someone else.
  fc.record({ kind: fc.constant('nft' as const), which: fc.nat(2), ...token }),
);
const transfer = fc.record({
  version: fc.constantFrom(...WALLET_VERSIONS),
  deployed: fc.boolean(),
  steps: fc.array(step, { minLength: 1, maxLength: 4 }),
});
type Transfer = typeof transfer extends fc.Arbitrary<infer Value> ? Value : never;

let worlds = 0;

/** New people and items each time, so that no run depends on an earlier one. */
async function arrange({ version, deployed, steps }: Transfer) {
  const name = `${++worlds}`;
  const sender = await devnet.addWallet(`sender ${name}`, { version, deployed, balance: 10n * ONE_COIN });
  const people = [
    sender.address,
    (await devnet.addWallet(`friend ${name}`)).address,
    (await devnet.addWallet(`nobody ${name}`, { deployed: false, balance: 0n })).address,
  ];
  const jettonWallets: Address[] = [];
  for (const master of MASTERS) jettonWallets.push(await devnet.mintJetton(master, sender.address, HELD));
  const { items } = await devnet.deployCollection({ name, owners: [people[0], people[0], people[1]] });

  const messages = steps.map((step): OutgoingMessage => {
    const note = step.note ? comment('Спасибо 🎁') : undefined;
    const recipient = raw(people[step.to]);
    if (step.kind === 'coin')
      return payment(recipient, step.amount, { bounce: step.bounce, body: note && toBoc(note) });
    const terms = { ...step, recipient, refundTo: raw(people[step.refundTo]), forwardPayload: note };
    return step.kind === 'nft'
      ? nftTransferMessage(raw(items[step.which]), terms, 'mainnet')
      : jettonTransferMessage(raw(jettonWallets[step.which]), step.amount, terms, 'mainnet');
  });
  return { sender, people, jettonWallets, items, messages };
}

type World = Awaited<ReturnType<typeof arrange>>;

/** Read from the contracts themselves, with none of Loupe's code. */
async function tokensOnChain({ people, items }: World) {
  const jettons = MASTERS.map((master) => Promise.all(people.map((owner) => devnet.jettonBalance(master, owner))));
  const owners = items.map(async (item) => raw((await devnet.ownerOf(item))!));
  return { jettons: await Promise.all(jettons), owners: await Promise.all(owners) };
}

function tokensPredicted({ people, items, jettonWallets }: World, { sent, received }: Effects) {
  const [me, friend] = people.map(raw);
  const total = (moves: Effects['sent'], wallet: Address, to?: string) =>
    moves
      .filter(({ asset }) => asset.kind === 'jetton' && asset.wallet === raw(wallet))
      .reduce((sum, { amount, counterparty }) => (!to || counterparty === to ? sum + amount : sum), 0n);
  const jettons = jettonWallets.map((wallet) => [
    HELD - total(sent, wallet) + total(received, wallet),
    ...people.slice(1).map((owner) => total(sent, wallet, raw(owner))),
  ]);
  const owners = items.map(
    (item, at) =>
      sent.findLast(({ asset }) => asset.kind === 'nft' && asset.address === raw(item))?.counterparty ??
      (at < 2 ? me : friend),
  );
  return { jettons, owners };
}

function coinsIn(moves: Effects['sent']) {
  return moves.reduce((sum, { asset, amount }) => (asset.kind === 'coin' ? sum + amount : sum), 0n);
}

it('predicts, by both previews, what random GRAM, jetton and NFT messages then do', async () => {
  const seen = new Set<string>();
  const property = fc.asyncProperty(transfer, async (given) => {
    const world = await arrange(given);
    const live = liveChain(devnet, world.sender, chain);
    const intent = live.intent(...world.messages);
    const { device, tonapi } = await live.previews(intent);

    const before = devnet.balanceOf(world.sender.address);
    const actual = effectsOf(await live.send(intent), intent);
    const transactions = [(await devnet.blockchain.traces()).at(-1)!];
    for (const { children } of transactions) transactions.push(...children);
    const feesOf = (some: typeof transactions) =>
      some.reduce(
        (sum, { totalFees, outMessages }) =>
          outMessages.values().reduce((all, { info }) => all + (info as any).forwardFee, sum + totalFees.coins),
        0n,
      );
    const own = transactions.filter(({ inMessage }) => world.sender.address.equals(inMessage!.info.dest as Address));
    const change = devnet.balanceOf(world.sender.address) - before + feesOf(own);
    const tokens = await tokensOnChain(world);

    for (const { effects } of [device, tonapi]) {
      expect(tokensPredicted(world, effects)).toEqual(tokens);
      expect(Math.abs(Number(coinsIn(effects.received) - coinsIn(effects.sent) - change))).toBeLessThan(RENT);
      expect(Math.abs(Number(effects.fee - feesOf(transactions)))).toBeLessThan(RENT);
      expect([effects.sent, effects.failures]).toEqual([actual.sent, actual.failures]);
    }
    expect(sameEffects(device.effects, tonapi.effects, intent)).toBe(true);
    for (const { asset } of actual.sent) seen.add(asset.kind);
    if (actual.failures.length > 0) seen.add('failure');
  });
  await fc.assert(property, seeded(16));
  expect([...seen].sort()).toEqual(['coin', 'failure', 'jetton', 'nft']);
});
