import { describe, expect, test } from 'vitest';
import { USDT_MASTER } from '../../../src/registry';
import { parseBareRecipient, parseRecipient } from '../../../src/ton';

const RAW = '0:665d0698dbc8fb95afc25c3a4d9cf280d87a585b7999243ca6008fd03258975f';
const A = 'UQBmXQaY28j7la_CXDpNnPKA2HpYW3mZJDymAI_QMliXX7_D';

/** As it is on the clipboard, and as a field of one line takes it. */
const bothWays = (text) => [text, text.replace(/\r?\n/g, ' ')];

function expectRead(text, terms) {
  for (const typed of bothWays(text)) {
    const { raw, comment, amount, jetton, coin } = parseRecipient(typed);
    expect({ raw, comment, amount, jetton, coin }, typed).toEqual({ raw: RAW, ...terms });
  }
}

function expectRefused(text, cause) {
  for (const typed of bothWays(text)) expect(() => parseRecipient(typed), typed).toThrow(cause);
}

describe('a deposit page', () => {
  const LINES = {
    en: [`Deposit address: ${A}`, 'Tag/Memo (required): 700123', 'Network: The Open Network (TON)'],
    ru: [`Адрес для пополнения: ${A}`, 'Комментарий (обязательно): 700123', 'Сеть: TON'],
    uk: [`Адреса гаманця: ${A}`, 'Коментар (обов’язково): 700123', 'Мережа: TON'],
    'zh-Hans': [`充值地址：${A}`, '备注（必填）：700123', '充值网络：TON'],
    'zh-Hant': [`儲值地址：${A}`, '標籤/備註：700123', '網路：Toncoin'],
    es: [`Dirección de depósito: ${A}`, 'Etiqueta (obligatoria): 700123', 'Red: TON'],
    pt: [`Endereço da carteira: ${A}`, 'Comentário: 700123', 'Rede: TON'],
    tr: [`YATIRMA ADRESİ: ${A}`, 'Etiket/Not: 700123', 'Ağ: TON'],
    fa: [`\u200fآدرس کیف\u200cپول: \u2066${A}\u2069`, 'ممو (الزامی): \u202a700123\u202c', 'شبكه: TON'],
    id: [`Alamat setoran: ${A}`, 'Catatan (wajib): 700123', 'Jaringan: TON'],
    vi: [`Địa chỉ ví: ${A}`, 'Ghi chú (bắt buộc): 700123'.normalize('NFD'), 'Mạng lưới: TON'],
    de: [`Wallet-Adresse: ${A}`, 'Verwendungszweck: 700123', 'Netzwerk: TON'],
  };

  test.each(Object.entries(LINES))('in %s is read in every order', (_, lines) => {
    for (const order of ['012', '021', '102', '120', '201', '210', '01', '10'])
      for (const between of ['\n', '\r\n', ', ', ' | ', '，'])
        expectRead([...order].map((index) => lines[index]).join(between), { comment: '700123' });
    expectRead(lines[0], {});
  });

  test.each([
    `${A} Tag/Memo: 700123`,
    `${A}\nMemo (required): 700123`,
    `Memo: 700123\n${A}`,
    `Address\n${A}\nCopy\nMemo\n700123\nCopy`,
    `Network\nTON\nTON deposit address\n${A}\nTag / Memo (required)\n700123`,
    `Address: ${A.slice(0, 30)}\n${A.slice(30)}\nMemo ID: 700123`,
    `💎 **Address:** \`${A}\`\n📝 **Memo:** \`700123\`\n🌐 Network: TON`,
    `${A} (memo: 700123)`,
    `"${A} memo 700123"`,
    `${A} memo: 700123 (required)`,
    `Hi, please send to ${A} with memo 700123`,
    `My address is ${A} and the memo is 700123`,
    `Скинь сюда ${A} с комментарием 700123`,
    `地址${A}备注700123`,
    `Address:${A},Memo:700123,Network:TON`,
    `${A} memo=700123`,
    `${A} Memo - 700123`,
  ])('%j has a memo', (text) => expectRead(text, { comment: '700123' }));

  test.each([
    `${A}\nNetwork: TON`,
    `${A} (TON)`,
    `${A} adresine gönder`,
    `${A} no memo required`,
    `${A}\nMemo: not required`,
    `Memo: —\nAddress: ${A}`,
    `Мемо: не требуется\nАдрес: ${A}`,
    `${A}（无需备注）`,
    `${A} ohne Memo/Tag.`,
  ])('%j has none', (text) => expectRead(text, {}));

  test.each([
    [`${A}\nAmount: 1.5 TON`, { amount: 1_500_000_000n, coin: true }],
    [`Betrag: 12,- GRAM\nAdresse: ${A}`, { amount: 12_000_000_000n, coin: true }],
    [`Сумма: 1 250,5 USDT\n${A}\nmemo 7`, { amount: 1_250_500_000n, jetton: USDT_MASTER, comment: '7' }],
    [`币种：USDT\n数量：５\n地址：${A}`, { amount: 5_000_000n, jetton: USDT_MASTER }],
    [`مبلغ: ۲۵ تتر\n${A}`, { amount: 25_000_000n, jetton: USDT_MASTER }],
    [`USDT (TON) address: ${A}`, { jetton: USDT_MASTER }],
    [`Coin: TON\n${A}`, { coin: true }],
  ])('%j names an asset', (text, terms) => {
    expectRead(text, terms);
    expect(() => parseBareRecipient(text)).toThrow('would be lost');
  });

  test('a name may follow a label, but not a word that could be its start', () => {
    expect(parseRecipient('Alamat: alice.ton Memo: 7')).toMatchObject({ name: 'alice.ton', comment: '7' });
    expect(parseRecipient('send to @alice').name).toBe('alice.t.me');
    expectRefused('my wallet.ton', 'not a TON address');
  });

  test.each([
    [`${A}\nNetwork: TRC20`, 'another network, “TRC20”'],
    [`Сеть: Base\nАдрес: ${A}`, 'another network, “Base”'],
    [`USDT (BEP-20): ${A}`, 'another network, “BEP-20”'],
    [`网络：以太坊 地址：${A}`, 'another network, “以太坊”'],
    [`Network: ERC20\nAddress: 0x${'ab'.repeat(20)}`, 'another chain (Ethereum)'],
    [`Adresse: ${A.slice(0, -1)}\nMemo: 700123`, 'too short'],
    [`Adresse: ${A.replace('Bm', 'Bn')}\nMemo: 700123`, 'checksum'],
    [`Dirección: UQBm…X7_D\nMemo: 700123`, 'shortened'],
    [`${A}\nMemo:`, '“Memo”'],
    [`Memo:\nAddress: ${A}`, 'Memo'],
    [`${A}\nMemo: required`, 'required'],
    [`${A} memo 1 tag 2`, '“tag 2”'],
    [`${A} no memo, tag: 2`, '“tag: 2”'],
    [`${A}\nAmount: 5\nNetwork: TON`, '“Amount: 5”'],
    [`${A}\nAmount: 5 NOT`, 'would be lost'],
    [`${A}\nAmount: 1.500 USDT`, 'ambiguous'],
    [`${A}\nAmount: -5 TON`, '-5'],
    [`Coin: USDT\nAmount: 5 TON\n${A}`, 'would be lost'],
    [`Minimum amount: 1 TON\n${A}`, 'Minimum'],
    [`${A} 700123 TON`, '700123'],
    [`${A} deposit`, '“deposit”'],
    [`${A}\nAmount: 5% TON`, '5%'],
    [`do not 12 ${A}`, 'not 12'],
    [`Never send to ${A}`, 'Never'],
  ])('%j is refused: %s', expectRefused);
});

describe('a memo', () => {
  test.each([
    ...['12ab!', '12ab?', 'AB—12', 'AB–12', '#123', '-12', '007', '１２３', '۷۰۰', 'a.b,c', 'f(1)', 'id:12', 'hello'],
    ...['заказ-7', '订单12', 'می\u200cخواهم', '1👩\u200d💻', 'alice.ton', 'dGVzdA=='],
  ])('%j is taken as written', (comment) => {
    expectRead(`${A} memo: ${comment}`, { comment });
    expectRead(`Memo: ${comment}\nAddress: ${A}`, { comment });
  });

  test('in quotes may be any text', () => {
    expectRead(`${A}\nComment: “order 12, network: none.”`, { comment: 'order 12, network: none.' });
  });

  test.each(['\u202a700123\u202c', '\u2067700\u200b123\u2069', '700\u00ad123\u061c', '\ufeff700\u200d123'])(
    '%j loses its formatting marks',
    (marked) => expectRead(`${A} memo: ${marked}`, { comment: '700123' }),
  );

  test.each([
    'memo: 700123.',
    'memo: 700123,',
    'memo: 700123)',
    'memo: [700123]',
    'memo: 700 123',
    'memo: order 12',
    'memo: 12 please',
    'memo: 12 🎁',
    'memo: 12 TON',
    'memo: 12 + Network: TON',
    'comment: my wallet',
    'memo #12',
    'Memo: 700123Network:TON',
    '备注：700123。',
    '备注700123谢谢',
  ])('in %j has no clear end', (tail) => expectRefused(`${A} ${tail}`, 'unclear where the memo ends'));

  test('in a link does not run on into the next line', () => {
    expectRefused(`ton://transfer/${A}?text=700123\nNetwork: TON`, 'unclear where the memo ends');
    expectRead(`ton://transfer/${A}?text=Your order: 700\u00ad123`, { comment: 'Your order: 700123' });
  });
});
