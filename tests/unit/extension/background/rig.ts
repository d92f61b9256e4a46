import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { type Devnet, type DevnetOptions, startDevnet } from '../../../devnet';
import { until } from '../../../harness/until';
import { saveApiKeys } from '../../../support/api-keys';
import { atStage } from '../../../support/at-stage';
import { linkApp } from '../../../support/link-app';
import { connectRequest } from '../../../support/requests';
import { emptyProfile, openBrowser, type Profile } from './browser';

export const PASSWORD = 'correct horse battery staple';
export const SITE = 'https://app.example';

function userOf(browser: ReturnType<typeof openBrowser>, devnet: Devnet) {
  const { wallet } = browser;
  const shown = () => atStage(wallet, 'review');

  async function approve() {
    const { approval } = await shown();
    const state = await wallet.state();
    const accountId = 'activeAccountId' in state ? state.activeAccountId : undefined;
    await wallet.approve({ id: approval.id, intentHash: approval.intentHash, accountId });
    return approval;
  }

  return {
    ...browser,
    shown,
    approve,
    accountId: `mainnet/${devnet.wallet.toRawString()}`,
    reject: async () => wallet.reject((await shown()).approval.id),
    queued: (count: number) =>
      until(`${count} queued requests`, async () => (await wallet.approvalQueue()).count === count),
    /** The notices, once there is one: a request leaves the queue's count just before its notice is written. */
    told: () =>
      until('a notice', async () => {
        const { notices } = await wallet.approvalQueue();
        return notices.length > 0 && notices;
      }),
    /** The newest outbox entry, once it is no longer pending. */
    settled: () =>
      until('the transfer to settle', async () => {
        const [entry] = await wallet.outbox(`mainnet/${devnet.wallet.toRawString()}`);
        return entry?.status !== 'pending' && entry;
      }),
    async connectPage(origin = SITE) {
      const page = browser.frame(origin);
      const connected = page.call('connect', 2, connectRequest(origin));
      await approve();
      expect(await connected).toMatchObject({ event: 'connect' });
      return page;
    },
    async connectLink(origin?: string) {
      const app = linkApp(devnet, origin);
      await wallet.connectByLink(app.link());
      await approve();
      await app.event('connect');
      return app;
    },
  };
}

export type User = ReturnType<typeof userOf>;

/** One devnet for the file, and for each `open()` a fresh browser with the account imported and unlocked. */
export function useRig(options: DevnetOptions = {}) {
  const browsers: User[] = [];
  let onboarded: Profile;
  const rig = {
    devnet: undefined as unknown as Devnet,
    open(
      profile: Profile = { ...onboarded, local: new Map(onboarded.local), session: new Map(onboarded.session) },
    ): User {
      const user = userOf(openBrowser(profile, rig.devnet.fetch), rig.devnet);
      browsers.push(user);
      return user;
    },
  };

  beforeAll(async () => {
    rig.devnet = await startDevnet(options);
    onboarded = await emptyProfile();
    const { wallet, quit } = openBrowser(onboarded, rig.devnet.fetch);
    await saveApiKeys(wallet);
    const wallets = [{ scheme: 'ton' as const, version: options.version ?? 'v5r1' }];
    await wallet.addPhrase({ phrase: rig.devnet.phrase, network: 'mainnet', wallets, password: PASSWORD });
    // Each connect would otherwise fetch and parse the config again, which takes most of a second.
    await wallet.chain('mainnet', 'normal', 'prefetch', [rig.devnet.wallet.toRawString()]);
    quit();
  });
  afterEach(() => {
    for (const browser of browsers.splice(0)) browser.quit();
    rig.devnet.intercept();
    rig.devnet.broadcasts.drop();
    rig.devnet.requests.length = 0;
  });
  afterAll(() => rig.devnet.close());
  return rig;
}
