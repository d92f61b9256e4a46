import { expect, it } from 'vitest';
import { isHiddenNft, type Nft } from '../../../../src/portfolio';
import { address } from '../../chain/scripted';
import { emptyProfile, openBrowser } from './browser';

const [COLLECTION, FIRST, SECOND] = [0, 1, 2].map(address);

it('brings back one item of a hidden collection, until it or the collection is hidden again', async () => {
  const { wallet, quit } = openBrowser(await emptyProfile(), () => Promise.reject(new Error('offline')));
  async function shownAfter(target: string, hide: boolean) {
    await wallet.setHidden(target, hide, target === COLLECTION ? undefined : COLLECTION);
    const hidden = Object.assign(new Set(await wallet.hiddenAssets()), {
      except: new Set(await wallet.unhiddenItems()),
    });
    return [FIRST, SECOND].filter(
      (item) => !isHiddenNft({ address: item, collection: { address: COLLECTION } } as Nft, hidden),
    );
  }

  expect(await shownAfter(COLLECTION, true)).toEqual([]);
  expect(await shownAfter(FIRST, false)).toEqual([FIRST]);
  expect(await wallet.hiddenAssets()).toEqual([COLLECTION]);
  expect(await shownAfter(FIRST, true)).toEqual([]);
  // What was hidden by itself stays so.
  expect(await shownAfter(COLLECTION, false)).toEqual([SECOND]);
  expect(await shownAfter(COLLECTION, true)).toEqual([]);
  expect(await shownAfter(FIRST, false)).toEqual([FIRST]);
  expect(await shownAfter(COLLECTION, false)).toEqual([FIRST, SECOND]);
  expect(await shownAfter(COLLECTION, true)).toEqual([]);
  expect(await wallet.unhiddenItems()).toEqual([]);
  quit();
});

it('hides many, and brings many back, in one write each', async () => {
  const { wallet, faults, quit } = openBrowser(await emptyProfile(), () => Promise.reject(new Error('offline')));
  const loose = Array.from({ length: 5_000 }, (_, at) => ({ address: `0:${String(at).padStart(64, 'f')}` }));
  const members = [FIRST, SECOND].map((item) => ({ address: item, collection: COLLECTION }));
  await wallet.setHidden(COLLECTION, true);
  const writes: string[] = [];
  faults.stopsAt = (step) => /^before writing .*hidden/.test(step) && writes.push(step) < 0;

  await wallet.setAllHidden([...loose, members[0]], true);
  expect(await wallet.hiddenAssets()).toEqual([COLLECTION, ...loose.map((item) => item.address), FIRST]);
  await wallet.setAllHidden([...members, ...loose], false);
  expect(await wallet.hiddenAssets()).toEqual([COLLECTION]);
  expect(await wallet.unhiddenItems()).toEqual([FIRST, SECOND]);
  await wallet.setAllHidden(members, true);
  expect(await wallet.unhiddenItems()).toEqual([]);
  expect(writes).toHaveLength(3);

  // More exceptions than their record holds.
  const tooMany = loose.map((item) => ({ ...item, collection: COLLECTION }));
  await expect(wallet.setAllHidden([...members, ...tooMany], false)).rejects.toThrow();
  expect(await wallet.hiddenAssets()).toEqual([COLLECTION, FIRST, SECOND]);
  quit();
});
