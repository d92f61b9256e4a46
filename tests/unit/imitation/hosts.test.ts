import { expect, test } from 'vitest';
import { imitatedSite } from '../../../src/imitation/hosts';
import { WELL_KNOWN_SITES } from '../../../src/registry';
import { HONEST_HOSTS } from './honest-hosts';

const originalOf = async (host: string, connected: string[] = []) =>
  (await imitatedSite(new URL(`https://${host}`).hostname, connected))?.site;
const each = (hosts: string) => hosts.trim().split(/\s+/);

// Model-labelled. Each line holds typos, look-alike letters, other endings, then longer hosts.
const LOOKALIKES: Record<string, string> = {
  'getgems.io': `getgem.io getgemss.io gegtems.io getgens.io qetgems.io getgemz.com getgerns.io getgеms.io ɡetgems.io
    getgéms.io gеtgеms.com getgems.com getgems.co.uk getgems.vercel.app get-gems.io get.gems.io app.getgems.org
    getgems.io.gifts.com getgems-io.com getgemsio.net wwwgetgems.io getgems-airdrop.xyz getgems.claim.example
    getgerns-nft.pages.dev mygetgemsmarket.com`,
  'ston.fi': `stom.fi stone.fi sotn.fi stoon.fi st0n.fi ѕton.fi stön.fi ston.io ston.finance app.ston.org stonfi.app ston-fi.com
    app.ston.fi.swap.example stonfi-airdrop.com ston-rewards.org app-ston.fi`,
  'dedust.io': 'dedusl.io dedsut.io deddust.io ddust.io dеdust.io de-dust.io dedust.fi dedust-swap.com dedustapp.io',
  'fragment.com': `fragmemt.com fragnent.com fragmnet.com fragrnent.com frаgment.com fraqment.io fragment.io fragment.app
    fragment-auction.com fragment.com.ru fragment.com-login.example ton-fragment.org`,
  'tonkeeper.com':
    'tonkeper.com tonkeepr.com t0nkeeper.com tonκeeper.com tonkeeper.app ton-keeper.com tonkeeper-help.net',
  'tonstakers.com': 'tonstaker.com tonstakers.io tonstakerz.app app.tonstakers.com.example',
  'ton.org': 't0n.org tоn.org ton.orq ton.org.co ton.org.airdrop.example ton-org.com',
  'wallet.tg': 'waliet.tg walllet.tg wallet.tq wallet-tg.com',
  'swap.coffee': 'swap.cofee swap.coffe swapcoffee.io swap-coffee.com',
  'okx.com': '0kx.com okx.io okx-claim.com ОКХ.com',
};

test.each(Object.entries(LOOKALIKES))('hosts that pass for %s are caught', async (site, hosts) => {
  const found = await Promise.all(each(hosts).map(async (host) => [host, await originalOf(host)]));
  expect(found.filter(([, original]) => original !== site)).toEqual([]);
});

test('honest hosts, and every well-known site and its subdomains, are left alone', async () => {
  const own = WELL_KNOWN_SITES.flatMap(({ host }) => [host, `app.${host}`, `getgems.${host}`]);
  const found = await Promise.all([...HONEST_HOSTS, ...own].map(async (host) => [host, await originalOf(host)]));
  expect(found.filter(([, original]) => original)).toEqual([]);
});

test.each(
  each(`gemshop.com gernshop.example gemsh0p.example gemshоp.example gemshoop.example gem-shop.example
    gemshop.example.gifts.com gemshop-example.com gemshop-airdrop.example claim.gemshop.xyz`),
)('%s passes for a connected site, and only once that is connected', async (host) => {
  expect([await originalOf(host, ['app.gemshop.example']), await originalOf(host)]).toEqual([
    'gemshop.example',
    undefined,
  ]);
});

test.each([
  ['pay.gemshop.example', 'app.gemshop.example'],
  ['mirror2.example', 'mirror1.example'],
  ['shop.com', 'shop.example'],
  ['ship.example', 'shop.example'],
  ['other-shop.example', 'shop.example'],
  ['pixel-farm.example', 'pixel.example'],
  ['bob.github.io', 'alice.github.io'],
  ['127.0.0.2', '127.0.0.1'],
  ['магазин.рф', 'xn--80aswg.xn--p1ai'],
])('%s is no imitation of the connected %s', async (host, connected) => {
  expect(await originalOf(host, [connected])).toBeUndefined();
});

test('a name in another script is protected too', async () => {
  const shop = new URL('https://самоцветы.рф').hostname;
  expect(await originalOf('cамоцветы.рф', [shop])).toBe(shop);
});

test('connecting an imitation neither clears it nor turns the original into one', async () => {
  const connected = ['gemshop.example', 'gernshop.example', 'getgerns.io'];
  expect(await Promise.all(connected.map((host) => originalOf(host, connected)))).toEqual([
    undefined,
    'gemshop.example',
    'getgems.io',
  ]);
});
