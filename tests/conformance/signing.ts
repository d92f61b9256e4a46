import { type Address, toNano } from '@ton/core';
import { expect } from 'vitest';
import type { AssetView, Review } from '../../src/review';
import { liveChain } from '../unit/preview/live-chain';
import type { Message } from '../unit/review/messages';
import { levels, type Stage } from '../unit/review/stage';

// Storage rent, which only tonapi's run charges, and which grows between a review and its signature.
const RENT = toNano('0.005');

/** What the account gained or lost: currencies by symbol, and NFTs by address. */
type Changes = Record<string, bigint>;

function coinsOf(entries: { asset: AssetView }[]): bigint {
  const amounts = entries.flatMap(({ asset }) =>
    asset.kind === 'fungible' && !asset.master ? asset.amount.value : [],
  );
  return amounts.reduce((all, amount) => all + amount, 0n);
}

function predicted({ bottomLine }: Review): Changes {
  const { gives, expected, pays } = bottomLine!;
  const changes: Changes = {};
  function add({ asset }: { asset: AssetView }, sign: bigint): void {
    const [name, amount] = asset.kind === 'nft' ? [asset.address, 1n] : [asset.amount.symbol!, asset.amount.value];
    changes[name] = (changes[name] ?? 0n) + sign * amount;
  }
  for (const entry of [...gives, ...pays!]) add(entry, -1n);
  for (const entry of expected!) add(entry, 1n);
  return changes;
}

/** Reviews requests and then really signs them. The chain's own state is the judge, with `masters` named by symbol. */
export function signingOn({ devnet, review, requestFor }: Stage, masters: Record<string, Address> = {}) {
  const live = liveChain(devnet);

  async function holdings(): Promise<Changes> {
    const held: Changes = { GRAM: devnet.balanceOf(devnet.wallet) };
    for (const [symbol, master] of Object.entries(masters)) {
      held[symbol] = await devnet.jettonBalance(master, devnet.wallet);
    }
    for (const { address } of devnet.blockchain.activeAccounts()) {
      if ((await devnet.ownerOf(address))?.equals(devnet.wallet)) held[address.toString()] = 1n;
    }
    return held;
  }

  async function sign(messages: Message | Message[]): Promise<Changes> {
    const before = await holdings();
    await live.send(requestFor(messages).intent);
    const after = await holdings();
    const names = Object.keys({ ...before, ...after });
    const changes = names.map((name) => [name, (after[name] ?? 0n) - (before[name] ?? 0n)] as const);
    return Object.fromEntries(changes.filter(([, change]) => change !== 0n));
  }

  return {
    sign,
    /** An honest request raises no finding, and its bottom line is what then happens. */
    async honest(messages: Message | Message[]): Promise<{ found: Review; changes: Changes }> {
      const found = await review(messages);
      expect([levels(found), found.outcome?.state, found.unchecked]).toEqual([{}, 'succeeds', []]);
      const { GRAM: foretold = 0n, ...tokens } = predicted(found);
      const changes = await sign(messages);
      const { GRAM: coins = 0n, ...moved } = changes;
      expect(tokens).toEqual(moved);
      expect(coins - foretold).toBeGreaterThan(-RENT);
      // A contract that closes adds what it held to the change, which the review shows as change and not as a gain.
      const { change, gives } = found.bottomLine!;
      const gas = [messages].flat().reduce((all, { value }) => all + value, 0n) - coinsOf(gives);
      const spare = change > 0n ? change + coinsOf(found.bottomLine!.pays!) - gas : 0n;
      expect(coins - foretold - (spare > 0n ? spare : 0n)).toBeLessThan(RENT);
      return { found, changes };
    },
  };
}
