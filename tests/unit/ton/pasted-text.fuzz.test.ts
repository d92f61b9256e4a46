import fc from 'fast-check';
import { expect, it } from 'vitest';
import { LoupeError } from '../../../src/i18n';
import { parseAmount, parseRecipient } from '../../../src/ton';
import { seeded } from '../support/seeded';

const A = 'UQBmXQaY28j7la_CXDpNnPKA2HpYW3mZJDymAI_QMliXX7_D';
const MARKS = /[\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069]/g;

const oneOf = (words: string) => fc.constantFrom(...words.split('|'));
const addressLabel = oneOf(
  '|Address:|Адрес:|Адреса:|地址：|Dirección:|Endereço:|Adres:|آدرس:|Alamat:|Địa chỉ:|Adresse:',
);
const memoLabel = oneOf(
  'Memo:|Tag/Memo:|Memo (required):|Мемо:|备注：|備註：|Etiqueta:|Açıklama:|ممو:|Ghi chú:|Kommentar:',
);
const networkLine = oneOf('|Network: TON|Сеть: TON|网络：TON|Red: TON|Ağ: TON|شبکه: TON|Mạng: TON');
const between = oneOf(' |\n|\r\n|\t|\n\n|\u00a0');
const mark = oneOf('|||\u200b|\u200f|\u202a|\u202c|\u2066');

function attempt<Result>(parse: () => Result): Result | undefined {
  try {
    return parse();
  } catch (error) {
    if (error instanceof LoupeError) return undefined;
    throw error;
  }
}

function page(memo: fc.Arbitrary<string>) {
  return fc
    .tuple(addressLabel, memoLabel, memo, networkLine, between, mark)
    .chain(([to, label, written, network, gap, hidden]) =>
      fc
        .shuffledSubarray([`${to} ${A}`, `${label} ${hidden}${written}${hidden}`, network], { minLength: 3 })
        .map((lines) => ({ written, text: lines.join(gap) })),
    );
}

it('reads an exchange’s memo under any labels, in any order', () => {
  fc.assert(
    fc.property(page(fc.stringMatching(/^[A-Za-z0-9]{0,8}\d[A-Za-z0-9_-]{0,8}$/)), ({ written, text }) => {
      expect(parseRecipient(text)).toMatchObject({ given: A, comment: written });
    }),
    seeded(300),
  );
});

it('takes a memo of any characters whole, or refuses it', () => {
  const character = fc.constantFrom(...'7a7Zя订۷７!?.:#-—_/+=()[]@&%*’');
  const memo = fc.tuple(fc.string({ unit: character, maxLength: 3 }), fc.string({ unit: character, maxLength: 3 }));
  let accepted = 0;
  fc.assert(
    fc.property(page(memo.map((ends) => ends.join('5'))), ({ written, text }) => {
      const read = attempt(() => parseRecipient(text));
      if (!read) return;
      accepted++;
      expect(read.comment).toBe(written);
    }),
    seeded(1000),
  );
  expect(accepted).toBeGreaterThan(300);
});

it('leaves no number and no unknown word of a paste unaccounted for', () => {
  const known = oneOf('memo|Memo:|tag|备注：|no|required|Network:|TON|USDT|Amount:|address|to|my|,|(|)|"|:|/|-|🎁');
  const data = oneOf('41|8x3|qzq|ΩΩ');
  const pieces = fc.array(fc.tuple(fc.oneof(known, known, data), fc.oneof(between, mark)), { maxLength: 4 });
  let withTerms = 0;
  fc.assert(
    fc.property(pieces, pieces, (before, after) => {
      const [head, tail] = [before, after].map((each) => each.flat().join(''));
      const read = attempt(() => parseRecipient(`${head} ${A} ${tail}`));
      if (!read) return;
      let rest = `${head} ${tail}`.replace(MARKS, '');
      if (read.comment !== undefined) {
        withTerms++;
        expect(rest).toContain(read.comment);
        rest = rest.replaceAll(read.comment, '');
      }
      if (read.amount) rest = rest.replace(String(read.amount / (read.jetton ? 10n ** 6n : 10n ** 9n)), '');
      expect(rest).not.toMatch(/\d|qzq|Ω/);
    }),
    seeded(3000),
  );
  expect(withTerms).toBeGreaterThan(5);
});

it('never reads a whole number, grouped with any marks, as a fraction that its reader would not have written', () => {
  const groups = fc.array(fc.tuple(oneOf(".|,| |'"), fc.stringMatching(/^\d{3}$/)), { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 999 }), groups, oneOf('en|de|ru|tr'), (first, rest, locale) => {
      const typed = first + rest.flat().join('');
      const read = attempt(() => parseAmount(typed, 9, locale));
      if (read === undefined || read === BigInt(typed.replace(/\D/g, '')) * 10n ** 9n) return;
      // A fraction, then. Spaces or apostrophes may group it only where they group the whole part too.
      expect(typed).toMatch(/[.,]\d{3}$|\d[ ',.]\d{3}[.,]\d{3}[ ']\d{3}$/);
      if (locale === 'de' || locale === 'tr') expect(typed).toMatch(/,/);
    }),
    seeded(1000),
  );
});
