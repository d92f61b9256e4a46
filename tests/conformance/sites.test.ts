import { expect, test } from 'vitest';
import { imitatedSite } from '../../src/imitation/hosts';
import { data } from './data';

const hosts: string[] = data('sites.json').sites.map(({ host }: { host: string }) => host);

async function alarms(connectedFor: (host: string) => string[]) {
  const found = await Promise.all(
    hosts.map(async (host) => [host, (await imitatedSite(host, connectedFor(host)))?.site]),
  );
  return found.filter(([, original]) => original).map((pair) => pair.join(' like '));
}

test('no listed service is taken for an imitation of a well-known site', async () => {
  expect(hosts).toHaveLength(288);
  expect(await alarms(() => [])).toEqual([]);
});

test('with every other service connected, only two pairs are mistaken for each other', async () => {
  expect(await alarms((host) => hosts.filter((other) => other !== host))).toEqual([
    'bitgo.com like bitso.com',
    'bitso.com like bitgo.com',
    'cwallet.com like ncwallet.net',
    'ncwallet.net like cwallet.com',
  ]);
});
