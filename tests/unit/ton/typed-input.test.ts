import { beginCell, storeStateInit } from '@ton/core';
import { describe, expect, test } from 'vitest';
import {
  isTransferLink,
  parseAmount,
  parseBareRecipient,
  parseRecipient,
  parseTransferLink,
  toBoc,
  toCell,
} from '../../../src/ton';
import cases from '../../cases/typed-input.json';

const RAW = '0:665d0698dbc8fb95afc25c3a4d9cf280d87a585b7999243ca6008fd03258975f';
const UQ = 'UQBmXQaY28j7la_CXDpNnPKA2HpYW3mZJDymAI_QMliXX7_D';
const EQ = 'EQBmXQaY28j7la_CXDpNnPKA2HpYW3mZJDymAI_QMliXX-IG';
const USDT = 'EQCxE6mUtQJKFnGfaROTKOt1lZbDiiX1kCixRv7Nw2Id_sDs';
const USDT_RAW = '0:b113a994b5024a16719f69139328eb759596c38a25f59028b146fecdc3621dfe';
const NOW = 1_800_000_000;

function check(parse, expected) {
  if (expected.startsWith('error: ')) expect(parse).toThrow(new RegExp(expected.slice(7), 'i'));
  else expect(parse()).toBe(expected);
}

describe('recipients', () => {
  test.each([
    ...cases.recipients.map((entry) => [entry.text, entry.expect]),
    ...[
      `"${UQ}"`,
      `«${UQ}».`,
      `<${UQ}>,`,
      `\`${UQ}\``,
      `My address: ${UQ} (no memo)`,
      `${UQ.slice(0, 20)}\r\n${UQ.slice(20)}`,
      UQ.replace(/.{4}/g, '$& '),
      `${RAW.slice(0, 40)}\n${RAW.slice(40)}`,
      `\u202a${UQ}\u202c`,
      EQ.replace('-', '–'),
      UQ.replace('U', 'Ｕ'),
      `tonscan.org/address/${UQ}#tokens`,
      `https://tonviewer.com/${RAW.replace(':', '%3A')}/jettons?section=all`,
      `https://explorer.toncoin.org/account?account=${EQ}`,
      `https://app.tonkeeper.com/transfer/${UQ}?jetton=${USDT}`,
      `[${UQ}](https://tonviewer.com/${EQ})`,
    ].map((typed) => [typed, RAW]),
    ['pay.Alice.ton.', 'name pay.alice.ton'],
    ['https://t.me/Alice_1', 'name alice_1.t.me'],
    ['https://tonviewer.com/alice.ton', 'name alice.ton'],
    ['ton://transfer/alice.ton?amount=1', 'name alice.ton'],
    [' ', 'error: empty'],
    ['аlice.ton', 'error: “а” is not a Latin letter'],
    ['ali ce.ton', 'error: not a TON address'],
    ['alice.eth', 'error: not a TON address'],
    [UQ.toUpperCase(), 'error: letter case'],
    [UQ.replace('Bm', 'Bn'), 'error: checksum'],
    [`${UQ}x`, 'error: too long'],
    [RAW.slice(0, -1), 'error: too short'],
    [RAW.slice(2), 'error: workchain'],
    [`5${RAW.slice(1)}`, 'error: workchain 5'],
    ['UQBm...X7_D', 'error: shortened'],
    ['UQBmXQaY28...', 'error: shortened'],
    [`${UQ}\n${USDT}`, 'error: several addresses'],
    [`https://getgems.io/collection/${USDT}/${EQ}`, 'error: several addresses'],
    [`https://example.com/?ref=${UQ}`, 'error: no TON address'],
    [`T${'a'.repeat(33)}`, 'error: another chain .TRON'],
  ])('%j → %s', (typed, expected) => {
    check(() => {
      const recipient = parseRecipient(typed);
      return 'name' in recipient ? `name ${recipient.name}` : recipient.address.toRawString();
    }, expected);
  });

  test.each([
    `${UQ}:700123`,
    `${RAW}:700123`,
    `${UQ} memo 700123`,
    `Address: ${UQ}\r\nMemo: 700123`,
    `${UQ} (comment: "700123").`,
    `Адрес: ${UQ}, комментарий: 700123`,
    `https://tonviewer.com/${UQ} tag 700123`,
    `Pay here: ton://transfer/${UQ}?text=700123`,
    'alice.ton:700123',
    '@alice memo 700123',
  ])('%j gives its memo, or is refused where a memo has no place', (typed) => {
    expect(parseRecipient(typed).comment).toBe('700123');
    expect(() => parseBareRecipient(typed)).toThrow('“700123”');
  });

  test.each([
    [`${UQ} 700123`, '700123'],
    [`700123 ${UQ}`, '700123'],
    [`${UQ} memo 700123 amount 5`, 'amount 5'],
    [`${UQ} memo required`, 'memo required'],
    [`ton://transfer/${UQ}:700123`, '700123'],
    [`ton://transfer/${RAW}&text=700123`, 'text=700123'],
    [`${UQ} thanks`, 'thanks'],
    [`Send 5 USDT to ${UQ}`, '5 USDT'],
    [`${UQ}?text=700123`, 'text=700123'],
    [`${UQ}/700123`, '700123'],
    [`ton:${UQ}?amount=5`, 'amount=5'],
    [`ton://transfer/${UQ} memo 700123`, 'memo 700123'],
    [`Memo 700123: ton://transfer/${UQ}`, '700123'],
    [`https://pay.example/${UQ}?memo=700123`, 'memo=700123'],
    [`https://pay.example/?address=${UQ}&amount=5`, 'amount=5'],
    [`https://pay.example/deposit/${UQ}/700123`, '700123'],
    [`https://pay.example/${UQ}#700123`, '700123'],
    ['alice.ton 5', '5'],
  ])('%j is refused for what would be lost', (typed, lost) => {
    expect(() => parseRecipient(typed)).toThrow(new RegExp(`“[^”]*${lost}[^”]*” here, which would be lost`));
  });

  test('a link’s amount is given, or refused where it has no place', () => {
    expect(parseRecipient(`ton://transfer/${UQ}?amount=5`)).toMatchObject({ raw: RAW, amount: 5n });
    expect(() => parseBareRecipient(`ton://transfer/${UQ}?amount=5`)).toThrow('asks for a payment');
    expect(parseBareRecipient(`ton://transfer/${UQ}`)).toMatchObject({ raw: RAW });
  });

  test('keeps the form given and its flags', () => {
    expect(parseRecipient(` ${EQ}.`)).toMatchObject({ given: EQ, flags: { bounceable: true, testOnly: false } });
    expect(parseRecipient(RAW)).not.toHaveProperty('flags');
  });
});

describe('amounts', () => {
  test.each([
    ...cases.amounts.map((entry) => [entry.text, entry.decimals, entry.expect]),
    ['١٢٫٥', 1, '125'],
    ['۱٬۲۳۴', 0, '1234'],
    ['१२.५', 1, '125'],
    ['１２．５', 1, '125'],
    ['12,34,567.5', 1, '12345675'],
    ["1'234’567.5", 1, '12345675'],
    ['1,000,000', 0, '1000000'],
    ['1.000.000', 0, '1000000'],
    ['1 000,250', 3, '1000250'],
    ['1234,567', 3, '1234567'],
    ['1.234', 3, '1234'],
    ['0.000 001', 6, '1'],
    ['1.5000000', 1, '15'],
    ['"+1,5".', 1, '15'],
    ['\u200e7\r\n', 0, '7'],
    ['0', 9, '0'],
    ['10,500', 9, 'error: could be 10.5 or 10500'],
    ['100,000', 9, 'error: could be 100 or 100000'],
    ['1.000', 0, 'error: could be 1 or 1000'],
    ['1 5', 9, 'error: grouped'],
    ['1.2.3', 9, 'error: grouped'],
    ['1,23.5', 9, 'error: grouped'],
    ['1 000,000,000', 9, 'error: grouped'],
    ['1\n000', 9, 'error: not a plain number'],
    ['2²', 9, 'error: not a plain number'],
    ['5 USDT', 9, 'error: no unit'],
    ['.', 9, 'error: not a plain number'],
    ['12,-', 0, '12'],
    ['12.–', 0, '12'],
    ['1.500,--', 0, '1500'],
    ['12-', 9, 'error: negative'],
    ['-12,-', 9, 'error: negative'],
    ['12,50,-', 9, 'error: grouped'],
    ['−1', 9, 'error: negative'],
    ['(5)', 9, 'error: negative'],
    [String(2n ** 120n), 0, 'error: too large'],
  ])('%j with %i decimals → %s', (typed, decimals, expected) => {
    check(() => String(parseAmount(typed, decimals)), expected);
  });
});

describe('links', () => {
  const readings = {
    'send form, recipient filled': {},
    '0.005 GRAM, comment "order #12"': { amount: 5_000_000n, comment: 'order #12' },
    '5 USDT, comment "order-123"': { amount: 5_000_000n, comment: 'order-123', jetton: USDT_RAW },
    '1 GRAM': { amount: 1_000_000_000n },
    '0.05 GRAM with that body': {
      amount: 50_000_000n,
      body: toBoc(beginCell().storeUint(0, 32).storeStringTail('order ???>>> 0').endCell()),
    },
  };
  const init = toBoc(
    beginCell()
      .store(storeStateInit({ code: beginCell().storeUint(0xfbff, 16).endCell() }))
      .endCell(),
  );
  const link = (query) => `ton://transfer/${UQ}?${query}`;

  test.each([
    ...cases.links.map((entry) => [entry.text, readings[entry.expect] ?? entry.expect]),
    [` <TON://transfer/${UQ}/?amount=1&amp;text=a+b%2B>\n`, { amount: 1n, comment: 'a b+' }],
    [link('amount=5.'), { amount: 5n }],
    [link('text=Thanks!'), { comment: 'Thanks!' }],
    [link('text=100% да=1&utm=1&utm=2&amount='), { comment: '100% да=1' }],
    [link(`init=${init}&exp=${NOW + 1}`), { stateInit: init, expiresAt: NOW + 1 }],
    [link(`nft=${USDT}#top`), { nft: USDT_RAW }],
    [link('text=order #12'), 'error: bare “#”'],
    [link('text=%E7%E0'), 'error: not valid UTF-8'],
    [link('amount=-1'), 'error: whole nanograms'],
    [link(`amount=${2n ** 120n}`), 'error: too large'],
    [link('exp=soon'), 'error: Unix seconds'],
    [link('bin=AAAA'), 'error: bin is wrong'],
    [link(`init=${toBoc(toCell(init).refs[0])}`), 'error: not a StateInit'],
    [link('jetton=USDT'), 'error: jetton is wrong'],
    [link(`jetton=${USDT}&nft=${USDT}`), 'error: jetton and nft together'],
    ['ton://transfer/?amount=1', 'error: no TON address'],
    [`https://example.com/pay/${UQ}`, 'error: not a ton://transfer link'],
    ...['https://go.mytonwallet.org/', 'https://any.example:8443/app/#/', 'my.tt/', 'other-wallet://'].map((start) => [
      `${start}transfer/${UQ}?amount=2000000000&text=700123`,
      { amount: 2_000_000_000n, comment: '700123' },
    ]),
    [link('memo=700123.'), { comment: '700123.' }],
    [link('text=1&comment=2'), 'error: text given twice'],
    [link('amount=1&tag=700123'), 'error: tag=700123'],
    [link('utm_source=x memo 700123'), 'error: 700123'],
    [link('amount=1#700123'), 'error: 700123'],
    [link(`nft=${USDT}&amount=1`), 'error: nft and amount together'],
  ])('%j', (typed, expected) => {
    if (typeof expected === 'string') return check(() => parseTransferLink(typed, NOW), expected);
    expect(isTransferLink(typed)).toBe(true);
    expect(parseTransferLink(typed, NOW)).toEqual({ recipient: expect.objectContaining({ raw: RAW }), ...expected });
  });
});

describe('an amount in the reader’s locale', () => {
  const LOCALES = [
    'en',
    'ru',
    'uk',
    'zh-Hans',
    'zh-Hant',
    'es',
    'es-MX',
    'pt',
    'pt-PT',
    'tr',
    'fa',
    'id',
    'vi',
    'de',
    'de-CH',
  ];

  test.each(LOCALES)('as %s writes it is read rightly, or refused as ambiguous', (locale) => {
    for (const thousandths of [500n, 1_234n, 1_000_000n, 12_345_000n, 1_234_500n, 1_234_567_891n, 1_000_000_000n]) {
      const written = (Number(thousandths) / 1000).toLocaleString(locale, { useGrouping: 'always' });
      const isOneGroup = thousandths === 1_000_000n || thousandths === 12_345_000n;
      if (isOneGroup && /[.,]/.test(written))
        expect(() => parseAmount(written, 9, locale), written).toThrow('ambiguous');
      else expect(parseAmount(written, 9, locale), written).toBe(thousandths * 1_000_000n);
    }
  });

  test.each([
    ['1.500 000', 'de'],
    ['1.500 000', 'en'],
    ['1,500 000', 'en'],
    ['1,500 000', 'ru'],
    ["1.500'000", 'de-CH'],
    ['12.500 00', 'tr'],
    ['1 500.000', 'de'],
    ['1500.000', 'id'],
    ['1 500,000', 'en'],
  ])('%s in %s has mixed or misplaced separators', (typed, locale) => {
    expect(() => parseAmount(typed, 9, locale)).toThrow('ambiguous');
  });

  test('the message offers two ways of writing that are then accepted', () => {
    expect(() => parseAmount('1.234', 9, 'de')).toThrow('1,234 or 1234');
    expect(() => parseAmount('1,000', 9, 'de')).toThrow('1 or 1000');
    expect(parseAmount('1.234', 3, 'ru')).toBe(1234n);
  });
});
