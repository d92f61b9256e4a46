import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { type Harness, launch } from '../harness';
import { accountsTour } from './layout/accounts-tour';
import { approvalTour } from './layout/approval-tour';
import { assetTour } from './layout/asset-tour';
import { giveAwkwardHoldings, type Holdings } from './layout/awkward';
import { backupTour } from './layout/backup-tour';
import { batchTour } from './layout/batch-tour';
import { visited } from './layout/inspector';
import { measureCheck } from './layout/measure-check';
import { namesTour } from './layout/names-tour';
import { nftsTour } from './layout/nfts-tour';
import { positionTour } from './layout/position-tour';
import { routeSegments, titledScreens } from './layout/screens-in-source';
import { setupTour } from './layout/setup-tour';
import { walletTour } from './layout/wallet-tour';

vi.setConfig({ testTimeout: 400_000 });

describe('at 380 px, in every language, all text is whole and in its reading order', () => {
  describe('in setup', setupTour);
  describe('with a backup', backupTour);
  describe('with a list of payments', batchTour);
  describe('with names and sales', namesTour);
  describe('with charts and added tokens', assetTour);
  describe('with pool shares and a payout', positionTour);
  describe('with balances', accountsTour);

  describe('with a wallet', () => {
    const stage = {} as { loupe: Harness; held: Holdings };
    beforeAll(async () => {
      stage.loupe = await launch();
      stage.loupe.context.setDefaultTimeout(20_000);
      stage.held = await giveAwkwardHoldings(stage.loupe);
    });
    afterAll(() => stage.loupe?.close());

    describe('the measure', () => measureCheck(stage));
    describe('in the approval window', () => approvalTour(stage));
    describe('with several NFTs', () => nftsTour(stage));
    describe('in the popup and the tab', () => walletTour(stage));
  });

  test('and no route, screen or dialog was left out', () => {
    const segments = [...visited.routes].flatMap((route) => route.split(/[/?]/));
    expect(routeSegments()).toEqual(expect.arrayContaining(['activity', 'receive', 'contacts', 'hidden', 'blocked']));
    expect(routeSegments().filter((segment) => !segments.includes(segment))).toEqual([]);
    expect(titledScreens().length).toBeGreaterThan(40);
    expect(titledScreens().filter((title) => ![...visited.headings].some((seen) => title.test(seen)))).toEqual([]);
  });
});
