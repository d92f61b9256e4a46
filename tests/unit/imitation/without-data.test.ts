import { expect, test, vi } from 'vitest';
import { nftImitation, tokenImitation } from '../../../src/imitation';
import { imitatedSite } from '../../../src/imitation/hosts';

vi.mock('unhomoglyph/data.json', () => Promise.reject(new Error('Failed to fetch')));

const master = `0:${'ab'.repeat(32)}`;

test('without Unicode’s data, a name that needs it is unchecked and never passed', async () => {
  expect(await tokenImitation({ master, symbol: 'Котик' }, 'mainnet')).toEqual({});
  expect(await nftImitation({ name: 'Рассвет' }, 'mainnet')).toEqual({});
  await expect(imitatedSite(new URL('https://пример.рф').hostname, [])).rejects.toThrow();
});

test('names in ASCII do not need it', async () => {
  expect(await tokenImitation({ master, symbol: 'LENS' }, 'mainnet')).toBeUndefined();
  expect(await tokenImitation({ master, symbol: 'U5DT' }, 'mainnet')).toEqual({ original: 'USD₮' });
  expect(await imitatedSite('shop.example', [])).toBeUndefined();
});
