import { toNano } from '@ton/core';
import { standInForDedust } from '../contracts/trading/dedust';
import { ROUTERS, standInForStonfi } from '../contracts/trading/stonfi';
import { standInForTonstakers } from '../contracts/trading/tonstakers';
import { SHOP_URL, serveShop } from '../dapp';
import { type Harness, launch } from '../harness';
import { playSending, receiveSecret } from './sending';
import { playStory } from './story';

const USAGE = 'Usage: npm run demo [-- --headless]';

function hasDisplay(): boolean {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

async function play(loupe: Harness): Promise<void> {
  let steps = 0;
  const tell = (step: string): void => console.log(`${++steps}. ${step}`);
  await playStory(loupe, tell);
  await playSending(loupe, tell);
}

async function openMarkets({ devnet }: Harness): Promise<void> {
  const exchange = await standInForDedust(devnet);
  await exchange.addPool([null, toNano(10_000)], [devnet.jettonMaster, toNano(800_000)]);
  const stonfi = await standInForStonfi(devnet);
  await stonfi.addPool(ROUTERS['v2.2'], [null, toNano(5_000)], [devnet.usdtMaster, 16_100_000_000n]);
  await standInForTonstakers(devnet);
}

async function handOver(loupe: Harness): Promise<void> {
  await openMarkets(loupe);
  await receiveSecret(loupe.devnet);
  await loupe.wallet.updateSettings({ autoLockMinutes: 60 });
  const setUpTabs = loupe.context.pages();
  await loupe.openSite(SHOP_URL);
  for (const tab of setUpTabs) await tab.close();
  console.log('Chromium is open on the demo dApp. Press Connect Wallet, pick Loupe, and send a gem.');
  console.log('The wallet itself is under the puzzle icon in the toolbar. Its Swap and Stake work here too.');
  console.log(
    'Activity has a comment to decrypt. Under Send, try USD₮ to friend.ton, with Encrypt and the fee in USD₮.',
  );
  console.log(`Its password is "${loupe.password}". Close the browser to stop.`);
  await loupe.context.waitForEvent('close', { timeout: 0 });
}

async function main(args: string[]): Promise<void> {
  const unknown = args.find((arg) => arg !== '--headless');
  if (unknown) throw new Error(`Unknown option ${unknown}. ${USAGE}`);
  // npm keeps the option for itself when it is not preceded by `--`.
  const asked = args.length > 0 || process.env.npm_config_headless === 'true';
  const headed = !asked && hasDisplay();
  if (!headed && !asked) console.log('There is no display, so the demo plays by itself.');
  console.log('Starting a local chain, and Chromium with Loupe and an account that holds GRAM, jettons and NFTs.');
  const loupe = await launch({ headed });
  try {
    await serveShop(loupe.devnet);
    await (headed ? handOver(loupe) : play(loupe));
  } finally {
    await loupe.close();
  }
}

await main(process.argv.slice(2)).catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
