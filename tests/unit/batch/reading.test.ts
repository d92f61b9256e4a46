import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { likelyCodePage, textOfFile } from '../../../src/batch';
import { USDT } from '../../../src/ton';
import { checkList, holding, payee, type Setting, written } from '../../support/payment-lists';
import { said } from '../../support/says';
import { seeded } from '../support/seeded';

const [A, B, C] = ['a', 'b', 'c'].map(written);
const raw = (seed: string) => payee(seed).toRawString();
const LETTERS = new Map(['a', 'b', 'c', 'd'].map((seed) => [raw(seed), seed.toUpperCase()]));

/** Each row as "who units symbol comment", or its problem. */
function read(text: string, setting?: Setting): string[] {
  const { sheet, payments } = checkList(text, setting);
  if (sheet.columnFault) return [said(sheet.columnFault)];
  return payments.map(({ to, sum, comment, problem }) =>
    problem ? said(problem) : `${LETTERS.get(to.address)} ${sum.amount} ${sum.unit.symbol} ${comment}`.trim(),
  );
}

const CLEAN = ['A 1250500000000 GRAM March, part 1', 'B 3000000000 GRAM 00123', 'C 125000000 GRAM'];

describe('a list as people save it gives the same payments', () => {
  it.each(
    Object.entries({
      commas: `${A},1250.50,"March, part 1"\n${B},3,00123\n${C},0.125`,
      'pasted from a spreadsheet': `${A}\t1,250.50\tMarch, part 1\r\n${B}\t3.00\t00123\r\n${C}\t0.125\t\r\n`,
      'German Excel': `\ufeffEmpfänger;Betrag;Verwendungszweck\r\n${A};1.250,50;March, part 1\r\n${B};3;00123\r\n${C};0,125;\r\n;;\r\n;;`,
      'Russian, under a title': `Зарплата за март 2027;;\n;;\nСумма;Кошелёк;Комментарий\n1\u00a0250,5;${A};March, part 1\n3;${B};00123\n\n0,125;${C};`,
      'Chinese, reversed': `备注,金额,地址\n"March, part 1",1250.5,${A}\n="00123",３,${B}\n,0.125,${C}`,
      'all in quotes': `"to","amount","memo"\n"${A}","1,250.5","March, part 1"\n"${B}","3","'00123"\n"${C}","0.125",""`,
      'a title with a separator, and no header': `Salary, March 2027\n${A},1250.5,"March, part 1"\n${B},3,00123\n${C},0.125`,
      'spaces after commas': `${A}, 1250.5, "March, part 1"\n  ${B}, 3, 00123 \n${C} , 0.125`,
      'spaces alone': `${A} 1250,5 March, part 1\n${B}  3  00123\n${C} 0.125`,
      'a header in unknown words': `Indirizzo;Importo;Causale\n${A};1250,5;March, part 1\n${B};3;00123\n${C};0,125;`,
      'a payroll': `Payroll,2027\nNo.,Name,Department,Wallet,Salary (TON),Notes,Memo\n1,Ann,QA,${A},1250.5,x,"March, part 1"\n2,Bo,QA,${B},3,,00123\n3,Cy,QA,${C},0.125,,\nTotal,,,,1253.625,,`,
      'numbered, with names, and no header': `1\tAnn\t${A}\t1250.5\tMarch, part 1\n2\tBo\t${B}\t3\t00123\n3\tCy\t${C}\t0.125`,
      'Excel’s hint and old line ends': `sep=;\r${A};1250,5;March, part 1\r${B};3;00123\r${C};0,125`,
      'a code block': `\`\`\`csv\nwalletAddress|token_amount|comment\n${A}|1.2505E+03|March, part 1\n${B}|3 TON|00123\n${C}|1.25E-1|\n\`\`\``,
      'two header rows, units, and the header again': `Who,What,\nrecipient,amount,comment\n,GRAM,\n${A},1250.5,"March, part 1"\nrecipient,amount,comment\n${B},3,00123\n${C},0.125,`,
      'links and raw addresses': `https://tonviewer.com/${A},1250.5,"March, part 1"\n${raw('b')},3,00123\n\u200e${C},0.125`,
    }),
  )('%s', (_, text) => expect(read(text)).toEqual(CLEAN));

  it('with any separator, order, quoting and decimal mark', () => {
    const amount = fc.tuple(fc.integer({ min: 0, max: 9_999_999 }), fc.integer({ min: 1, max: 99 }));
    const row = fc.tuple(
      fc.constantFrom('a', 'b', 'c'),
      amount,
      fc.constantFrom('', 'a,b', 'x;y', 'say "hi"', '007', 'two\nlines'),
    );
    const style = fc.record({
      separator: fc.constantFrom(',', ';', '\t', '|'),
      locale: fc.constantFrom('en', 'de', 'ru'),
      grouped: fc.boolean(),
      order: fc.shuffledSubarray([0, 1, 2], { minLength: 3 }),
      end: fc.constantFrom('\n', '\r\n', '\n\n'),
    });
    const property = fc.property(
      fc.array(row, { minLength: 1, maxLength: 6 }),
      style,
      (rows, { separator, locale, grouped, order, end }) => {
        const number = ([whole, cents]) => (whole + cents / 100).toLocaleString(locale, { useGrouping: grouped });
        const quoted = (cell) =>
          /["\n]/.test(cell) || cell.includes(separator) ? `"${cell.replaceAll('"', '""')}"` : cell;
        const lines = [
          ['Address', 'Amount', 'Comment'],
          ...rows.map(([to, sum, comment]) => [written(to), number(sum), comment]),
        ];
        const text = lines.map((cells) => order.map((at) => quoted(cells[at])).join(separator)).join(end);
        const units = ([whole, cents]) => BigInt(whole * 100 + cents) * 10_000_000n;
        expect(read(text)).toEqual(
          rows.map(([to, sum, comment]) => `${to.toUpperCase()} ${units(sum)} GRAM ${comment}`.trim()),
        );
      },
    );
    fc.assert(property, seeded(150));
  });
});

describe('a file’s encoding', () => {
  /** By the platform's own table for that code page. */
  function encoded(text: string, page: string): Uint8Array {
    const table = new Map<string, number[]>();
    const decoder = new TextDecoder(page);
    for (let lead = 255; lead >= 0; lead--)
      for (const bytes of [
        [lead],
        ...(lead > 160 && /gbk|big5/.test(page) ? Array.from({ length: 191 }, (_, at) => [lead, at + 64]) : []),
      ])
        table.set(decoder.decode(Uint8Array.from(bytes)), bytes);
    return Uint8Array.from([...text].flatMap((character) => table.get(character)));
  }
  const open = (bytes: Uint8Array, language = 'en') => textOfFile(bytes, likelyCodePage(bytes, language));

  it.each([
    ['windows-1251', '', 'Зарплата за март'],
    ['windows-1251', '', 'Іван'],
    ['windows-1251', 'Адрес;Сумма;Комментарий\n', 'ООО'],
    ['windows-1252', '', 'Zoë, März'],
    ['windows-1252', 'Empfänger;Betrag;Notiz\n', 'Salário de março'],
    ['windows-1254', '', 'Maaş ödemesi'],
    ['windows-1256', 'آدرس;مبلغ;شرح\n', 'حقوق'],
    ['gbk', '', '三月工资'],
    ['gbk', '地址;金额;备注\n', '谢谢'],
    ['big5', '地址;金額;備註\n', '三月薪資'],
  ])('%s is found from %j and %j', (page, header, comment) => {
    const text = `${header}${A};1;${comment}`;
    expect(open(encoded(text, page))).toBe(text);
  });

  it('that the words leave open is the reader’s own', () => {
    expect(open(encoded(`${A};1;三月薪資`, 'big5'), 'zh-Hant')).toContain('三月薪資');
  });

  it('is no guess for Unicode', () => {
    const text = `Адрес\tСумма\n${A}\t1`;
    const wide = Buffer.from(`\ufeff${text}`, 'utf16le');
    for (const bytes of [Buffer.from(text), Buffer.from(`\ufeff${text}`), wide, Buffer.from(wide).swap16()])
      expect([likelyCodePage(bytes, 'en'), open(bytes)]).toEqual([undefined, text]);
  });

  it('does not hide a workbook or an empty file', () => {
    expect(() => open(Buffer.from('PK\x03\x04…'))).toThrow('workbook');
    expect(() => open(Buffer.from('\ufeff\r\n'))).toThrow('empty');
  });
});

describe('what is ambiguous is refused with its cause', () => {
  it.each([
    ['thousands or a fraction', `${A}\t1,250`, 'could be 1.25 or 1250'],
    ['a point in a list with semicolons', `${A};1.250`, 'could be 1,25 or 1250'],
    ['a point against the column’s commas', `${A}\t1.250\n${B}\t2,5`, 'ambiguous'],
    ['a comma beside plain points', `${A}\t1,250\n${B}\t2.5`, 'ambiguous'],
    ['a decimal comma between commas', `${A},12,5`, '“12,5” could be one number'],
    ['thousands between commas', `${A},1,250.50\n${B},2.5`, '“1,250.50” could be one number'],
    ['the same under a header', `address,amount,comment\n${A},12,5\n${B},7,5,thanks`, '“12,5” could be one number'],
    ['thousands between spaces', `${A} 1 250`, '“1 250” could be one number'],
    ['a cell too many', `address,amount,comment\n${A},5,thanks, Ann`, '“Ann” is beyond'],
    ['a shortened amount', `${A},1.23457E+11`, 'shortened this number'],
    ['a shortened memo', `${A},1,1.23457E+11`, 'shortened this number'],
    ['dollars', `${A},$5`, 'is in $'],
    ['a column of euros', `Wallet,Amount (EUR)\n${A},5`, 'is in EUR'],
    ['a column of a token that is not held', `Wallet,Amount (NOT)\n${A},5`, 'no asset called NOT'],
    ['two assets', `to,amount,asset\n${A},5 USDT,GRAM`, 'different assets'],
    ['an asset among comments', `${A},5,USDT\n${B},5,thanks\n${C},5,thanks`, 'asset or its comment'],
    ['two columns of amounts', `Address,Amount,Total\n${A},5,6`, 'column “Amount”'],
    ['two columns of addresses', `${A},${B},5`, 'unclear what the column'],
    ['a column that may be the memo', `Address,Amount,UID\n${A},5,700123`, 'column “UID”'],
    ['stray quotes', `${A},5,"one\n${B},5,two"`, 'runs over other rows'],
    ['a broken comment', `${A},5,M\ufffdrz`, 'another encoding'],
    ['a negative amount', `${A},-5`, 'negative'],
    ['too many decimals', `${A},0.0000001,,USDT`, '6'],
    ['no amount', `${A},\n${B},5`, 'amount is empty'],
    ['an address for testnet', `${payee('a').toString({ testOnly: true })},5`, 'testnet only'],
  ])('%s', (_, text, cause) => expect(read(text)[0]).toContain(cause));

  it('a quote that never closes, by its line', () => {
    expect(() => read(`${A},5,"fine"\n\n${B},5,"open\n${C},5`)).toThrow('on line 3');
  });

  it('until the user says what the column holds', () => {
    const text = `Address,Amount,UID\n${A},5,700123`;
    expect(read(text, { columns: { 2: 'comment' } })).toEqual(['A 5000000000 GRAM 700123']);
    expect(read(text, { columns: { 2: 'unused' } })).toEqual(['A 5000000000 GRAM']);
  });

  it('unless the column’s other numbers tell', () => {
    expect(read(`${A}\t1,250\n${B}\t2,000.5`)[0]).toBe('A 1250000000000 GRAM');
    expect(read(`${A};1,250\n${B};2,5`)[0]).toBe('A 1250000000 GRAM');
  });
});

describe('no line that may be a payment is left out', () => {
  it.each([
    ['a mistyped address', `${A.slice(0, -1)},5`],
    ['an unknown contact', 'Zed,5'],
    ['an address alone', A],
    ['an address and a word', `${A},five`],
  ])('%s on the first line', (_, line) => {
    const { payments, sheet } = checkList(`${line}\n${B},5\n${C},6`);
    expect(payments.map(({ row, problem }) => [row.line, !!problem])).toEqual([
      [1, true],
      [2, false],
      [3, false],
    ]);
    expect(sheet.leftOut).toEqual([]);
  });

  it('and what is left out is listed', () => {
    const { sheet } = checkList(`March\n\nto,amount\n${A},5\nTotal:,5`);
    expect(sheet.leftOut.map(({ number }) => number)).toEqual([1, 5]);
  });
});

describe('recipients', () => {
  const people = [
    { name: 'Zoë Müller', address: raw('a') },
    { name: 'Exchange', address: raw('b'), memo: '700123' },
    { name: 'Twin', address: raw('c') },
    { name: 'twin', address: raw('d') },
  ];
  it('are contacts, however their names are typed, and names', () => {
    const text = ' zoe\u0308  MÜLLER,1\nExchange,2\nFriend.TON,3';
    expect(read(text, { people, names: { 'friend.ton': raw('c') } })).toEqual([
      'A 1000000000 GRAM',
      'B 2000000000 GRAM 700123',
      'C 3000000000 GRAM',
    ]);
  });
  it.each([
    ['Twin,1', 'More than one contact'],
    ['Zoe,1', '“Zoe” is not an address'],
    ['Exchange,1,salary', 'needs the memo “700123”'],
  ])('%s is refused', (text, cause) => expect(read(text, { people })[0]).toContain(cause));
});

describe('assets', () => {
  const fake = holding('USDT', raw('fake'), { trust: 'unverified' });
  const pair = ['one', 'two'].map((seed) => holding('PEBL', raw(seed), { trust: 'unverified' }));
  const holdings = [fake, holding('USD₮', USDT.master), ...pair];

  it.each([`${A},5,,usdt`, `${A},5 USD₮`, `${A},5,USDT`, `to,USDT\n${A},5`, `to,amount,token\n${A},$5,${USDT.master}`])(
    '%j means the real USD₮',
    (text) =>
      expect(checkList(text, { holdings }).payments[0].sum).toMatchObject({ asset: USDT.master, amount: 5_000_000n }),
  );
  it('never means a copy of a well-known token', () => {
    expect(read(`${A},5,,USDT`, { holdings: [fake] })).toEqual(['This account has no asset called USDT.']);
  });
  it('are not chosen by a token that was named after a heading or a comment', () => {
    const dropped = ['Amount', 'BONUS'].map((symbol) => holding(symbol, raw(symbol), { trust: 'unverified' }));
    for (const text of [`${A},5,bonus`, `To,Amount,Memo\n${A},5,bonus`])
      expect(read(text, { holdings: dropped })).toEqual(['A 5000000000 GRAM bonus']);
  });
  it('that share a symbol are told apart by the list’s own', () => {
    expect(read(`${A},5,,PEBL`, { holdings })[0]).toContain('several tokens');
    expect(checkList(`${A},5,,PEBL`, { holdings, asset: raw('two') }).payments[0].sum.asset).toBe(raw('two'));
  });
  it('are scaled as they are shown', () => {
    const scaled = holding('SPLIT', raw('split'), { decimals: 2, scale: { numerator: 3n, denominator: 2n } });
    expect(read(`${A},3,,SPLIT`, { holdings: [scaled] })).toEqual(['A 200 SPLIT']);
  });
});

it('takes 2,000 rows under a header, and refuses one more', () => {
  const list = (count: number) =>
    ['to,amount', ...Array.from({ length: count }, (_, at) => `${written(at)},1`)].join('\n');
  expect(checkList(list(2000)).payments.filter(({ problem }) => !problem)).toHaveLength(2000);
  expect(() => checkList(list(2001))).toThrow('more than 2,000 rows');
  expect(() => checkList(`${A},1\n`.repeat(15_000))).toThrow('more than 2,000 rows');
  expect(() => checkList(`${A},1\n`.repeat(100_000))).toThrow('2,000 rows');
});
