import { expect, it } from 'vitest';
import { splitAtBlankRuns } from '../../../src/ui/approval/blank-runs';

it('leaves paragraphs and indents as they are', () => {
  const text = 'Terms\n\n\n        1.  Pay\r\n\r\nEnd\n';
  expect(splitAtBlankRuns(text)).toEqual([text]);
});

it.each(['', ' \t', '\r', '\u00a0\u3000', '\u2800', '\ufe0f\u034f'])('counts lines of %j as blank', (filler) => {
  expect(splitAtBlankRuns(`Sign in\n${`${filler}\n`.repeat(60)}  Sell`)).toEqual([
    'Sign in',
    { blank: 'lines', count: 60 },
    '  Sell',
  ]);
});

it.each([' ', '\t', '\u00a0', '\u2800', '\u{e0100}'])('counts a run of %j within a line', (blank) => {
  expect(splitAtBlankRuns(`Sign in${blank.repeat(900)}Sell`)).toEqual([
    'Sign in',
    { blank: 'spaces', count: 900 },
    'Sell',
  ]);
});
