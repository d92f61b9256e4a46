import { expect, test } from 'vitest';
import type { Harness } from '../../harness';
import { ENDLESS, PERSIAN, READINGS } from './awkward';
import { NARROW } from './inspector';
import { unreadableTexts } from './measure';
import { placesOf } from './reading-order';

const ELLIPSIS = 'width: 90px; overflow: hidden; white-space: nowrap; text-overflow: ellipsis';
const CLAMP =
  'width: 90px; overflow: hidden; display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: 1';

const FAULTS: [fault: string, html: string][] = [
  ['cut off', `<p style="${ELLIPSIS}">Stake withdrawal</p>`],
  ['cut off', `<p class="truncate" style="${CLAMP}">Stake withdrawal</p>`],
  ['cut off', `<p style="${ELLIPSIS}">${ENDLESS.repeat(30)}</p>`],
  ['cut off', '<div style="height: 20px; overflow: clip"><p style="margin: 0">One<br>Two</p></div>'],
  ['spills', '<button style="width: 40px">Empfangen</button>'],
  ['off screen', '<p style="position: fixed; left: 350px">Empfangen</p>'],
  ['overlaps', '<p>Fee<span style="margin-left: -15px">Amount</span></p>'],
  ['broken', '<p style="width: 50px; overflow-wrap: anywhere">1\u00a0234\u00a0567,5</p>'],
  ['broken', '<p style="width: 50px; overflow-wrap: anywhere">Отправить</p>'],
  ['broken', '<p style="width: 70px">1.2<b style="display: inline-block">34.567</b></p>'],
  ['placeholder cut off', '<input style="width: 60px" placeholder="An address or a name">'],
  ['amount cut off', '<input style="width: 60px" inputmode="decimal" value="1234567.123456789">'],
  ['option cut off', '<select style="width: 60px"><option>As in the browser</select>'],
];

/** A measure that found nothing would pass every screen. */
export function measureCheck(stage: { loupe: Harness }): void {
  test('finds each kind of fault', async () => {
    const page = await stage.loupe.context.newPage();
    await page.setViewportSize(NARROW);
    for (const [fault, html] of FAULTS) {
      await page.setContent(`<!doctype html>${html}`);
      expect(await page.evaluate(unreadableTexts, ENDLESS), html).toEqual([expect.stringMatching(`^${fault}`)]);
    }
    await page.setContent(`<p>${PERSIAN}</p><p dir="rtl">${PERSIAN}</p>`);
    expect(await page.evaluate(placesOf, READINGS)).toMatchObject([{ inOrder: false }, { inOrder: true }]);
    await page.close();
  });
}
