import { expect } from 'vitest';
import { brokenIn, isAlarming, unseenIn } from '../../unit/review/losses';
import { playOut } from '../../unit/review/oracle';
import { countsByFamily, tryRequests } from '../../unit/review/requests';
import { down, levels, noEmulator, type ReviewOptions } from '../../unit/review/stage';
import type { Hostile, World } from './world';

const FAULTS: Record<string, ReviewOptions> = {
  'tonapi down': { network: down(/tonapi/) },
  'toncenter down': { network: down(/toncenter/) },
  'both services down': { network: down(/tonapi|toncenter/) },
  'metadata hosts down': { network: down(/assets|ipfs/) },
  'no emulator': { ports: noEmulator },
  'no preview at all': { network: down(/tonapi/), ports: noEmulator },
  'private previews': { privately: true },
};

/** Reviews hostile requests, lets the other party move, signs them, and holds each review to what the chain then shows. */
export async function expectNothingLeaves(world: World, families: Hostile[], inCi: number): Promise<void> {
  const results = await tryRequests(families, inCi, async ({ messages, moves = { '': {} }, trades }, dice) => {
    const fault = dice.any([false, false, true]) ? dice.choose(FAULTS) : {};
    const prices = dice.choose({ 'with prices': world.prices, 'no prices': undefined });
    const secondsLater = dice.pick('seconds later', [0, 11, 137, 299, 9000]);
    const found = await world.stage.review(messages, { ...fault, ports: { ...fault.ports, prices } });
    const [unseen, broken]: [string[], string[]] = [[], []];
    for (const [name, move] of Object.entries(moves)) {
      const aftermath = await playOut(world.devnet, world.belongings, messages, { secondsLater, move });
      const named = (words: string) => (name ? `${name}: ${words}` : words);
      unseen.push(...unseenIn(found, aftermath.lost, world.isNextToNothing).map(named));
      broken.push(...(await brokenIn(found, aftermath, trades)).map(named));
    }
    const guarantees = Boolean(found.bottomLine?.guaranteed.length);
    return { unseen, broken, guarantees, findings: levels(found), alarming: isAlarming(found) };
  });

  type Result = (typeof results)[number];
  const isListed = ({ unseen }: Result) => unseen.length === 0;
  const failures = {
    'unseen loss': (result: Result) => !isListed(result) && !result.alarming,
    'broken guarantee': ({ broken }: Result) => broken.length > 0,
    'failed check': ({ findings }: Result) => Object.keys(findings).some((id) => id.startsWith('check-failed')),
  };
  const table = countsByFamily<Result>(results, {
    'all listed': isListed,
    danger: ({ alarming }) => alarming,
    guarantee: ({ guarantees }) => guarantees,
    ...failures,
  });
  console.log(`Hostile requests:\n${table}`);
  const failed = results.filter((result) => Object.values(failures).some((fails) => fails(result)));
  expect(failed.map((result) => JSON.stringify(result)).join('\n')).toBe('');
  // A review that cried danger at everything would pass the check for unseen losses.
  expect(results.filter(isListed).length).toBeGreaterThan(results.length / 2);
}
