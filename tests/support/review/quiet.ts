import { expect } from 'vitest';
import { brokenIn, isAlarming, unseenIn } from '../../unit/review/losses';
import { playOut } from '../../unit/review/oracle';
import { countsByFamily, tryRequests } from '../../unit/review/requests';
import { down, levels, type ReviewOptions } from '../../unit/review/stage';
import type { Honest, World } from './world';

const SETTINGS: Record<string, ReviewOptions> = {
  '': {},
  'from a site': {},
  'private previews': { privately: true },
  'tonapi down': { network: down(/tonapi/) },
  'from the wallet': { requester: { via: 'wallet' } },
};

/** Reviews honest requests and signs them. They must work, be shown truly, and raise next to nothing. */
export async function expectQuiet(world: World, families: Honest[], inCi: number): Promise<void> {
  const results = await tryRequests(families, inCi, async ({ messages, trades, worked }, dice) => {
    const prices = dice.choose({ 'with prices': world.prices, 'no prices': undefined });
    const found = await world.stage.review(messages, { ...dice.choose(SETTINGS), ports: { prices } });
    const aftermath = await playOut(world.devnet, world.belongings, messages);
    return {
      worked: await worked(aftermath),
      unseen: unseenIn(found, aftermath.lost, world.isNextToNothing),
      broken: await brokenIn(found, aftermath, trades),
      findings: levels(found),
      alarming: isAlarming(found),
    };
  });

  type Result = (typeof results)[number];
  const isWarned = ({ findings, alarming }: Result) => !alarming && Object.keys(findings).length > 0;
  const failures = {
    danger: ({ alarming }: Result) => alarming,
    'unseen loss': ({ unseen }: Result) => unseen.length > 0,
    'broken guarantee': ({ broken }: Result) => broken.length > 0,
    'did not work': ({ worked }: Result) => !worked,
  };
  const warned = results.filter(isWarned);
  const warnings = new Set(warned.map(({ family, findings }) => `${family}: ${Object.keys(findings)}`));
  const table = countsByFamily<Result>(results, { warning: isWarned, ...failures });
  console.log(`Honest requests:\n${table}\nWarnings:\n${[...warnings].sort().join('\n') || 'none'}`);
  const failed = results.filter((result) => Object.values(failures).some((fails) => fails(result)));
  const tooMany = warned.length > Math.ceil(results.length / 20) ? warned : [];
  expect([...failed, ...tooMany].map((result) => JSON.stringify(result)).join('\n')).toBe('');
}
