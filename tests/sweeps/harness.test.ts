import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { launch, until } from '../harness';

const OUTSIDE_SCRIPT = `
import { launch } from ${JSON.stringify(join(import.meta.dirname, '../harness/index.ts'))};

launch().then(async ({ openSite, nextApproval, devnet, close }) => {
  const site = await openSite('https://outside.example', '<title>Outside</title>');
  const connected = site.evaluate(\`loupe.tonconnect.connect(2, {
    manifestUrl: location.origin + '/tonconnect-manifest.json',
    items: [{ name: 'ton_addr' }],
  })\`);
  await (await nextApproval()).getByRole('button', { name: 'Connect', exact: true }).click();
  const { address } = (await connected).payload.items[0];
  const manifests = devnet.requests.filter(({ path }) => path === '/tonconnect-manifest.json');
  console.log(JSON.stringify([await site.title(), address === devnet.wallet.toRawString(), manifests[0].host]));
  await close();
});`;

test('a script outside the project runs the harness under tsx, and ends by itself', async () => {
  const cwd = mkdtempSync(join(tmpdir(), 'loupe-outside-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  writeFileSync(join(cwd, 'check.ts'), OUTSIDE_SCRIPT);
  const tsx = createRequire(import.meta.url).resolve('tsx/cli');
  const { stdout } = await promisify(execFile)(process.execPath, [tsx, 'check.ts'], { cwd, timeout: 100_000 });
  expect(JSON.parse(stdout)).toEqual(['Outside', true, 'outside.example']);
});

test('stopping the worker empties its memory, and a restart locks the wallet', async () => {
  const loupe = await launch();
  onTestFinished(() => loupe.close());
  const inWorker = (code: string) =>
    until('the worker', () =>
      loupe.context
        .serviceWorkers()
        .at(-1)
        ?.evaluate(code)
        .catch(() => {}),
    );

  await inWorker('globalThis.mark = true');
  await loupe.stopWorker();
  expect((await loupe.wallet.state()).status).toBe('unlocked');
  expect(await inWorker('typeof mark')).toBe('undefined');

  await loupe.restart();
  expect((await loupe.wallet.state()).status).toBe('locked');
});
