import { asciiDigit } from '../ton';

const HAN_DIGITS = '零一二三四五六七八九';
const HAN_POWERS: Record<string, number> = {
  十: 10,
  百: 100,
  千: 1e3,
  万: 1e4,
  萬: 1e4,
  亿: 1e8,
  億: 1e8,
  백: 100,
  천: 1e3,
  만: 1e4,
};
const HAN_NUMBER =
  /(?:\d+(?:\.\d+)?|[零一二两三四五六七八九])?[十百千万萬亿億백천만][\d零一二两三四五六七八九十百千万萬亿億백천만]*/g;

const MULTIPLIERS: [words: RegExp, factor: number][] = [
  [/^(hundred|cien|cem|ratus|trăm)$/, 100],
  [
    /^(k|к|thousands?|тыс\S*|тис\S*|tys|mil|mille|mila|tausend|bin|ribu|rb|nghìn|ngàn|هزار|ألف|الف|آلاف|हज़?ार|พัน)$/,
    1e3,
  ],
  [/^(lakhs?|लाख|แสน)$/, 1e5],
  [/^(m|kk|mln|млн|мил+ион\S*|mil+[iy]?[oóõ]n\S*|milhão|milhões|juta|jt|triệu|میلیون|مليون|ล้าน)$/, 1e6],
];

function hanValue(numeral: string): string {
  let [total, group, digits] = [0, 0, 0];
  for (const [part] of numeral.replaceAll('两', '二').matchAll(/[\d.]+|./g)) {
    const power = HAN_POWERS[part];
    if (!power) digits = /\d/.test(part) ? Number(part) : HAN_DIGITS.indexOf(part);
    else if (power < 1e4) [group, digits] = [group + (digits || 1) * power, 0];
    else [total, group, digits] = [total + (group + digits || 1) * power, 0, 0];
  }
  return String(total + group + digits);
}

/** The text with its numbers in ASCII digits, whatever script or disguise they were in. */
export function withPlainNumerals(text: string): string {
  return text
    .replace(/[\p{Cf}\p{Default_Ignorable_Code_Point}\p{Me}]/gu, '')
    .normalize('NFKC')
    .replace(/[^\P{Nd}0-9]/gu, asciiDigit)
    .replace(/[❶-❾➀-➈➊-➒⓿]/g, (digit) => String(digit === '⓿' ? 0 : ((digit.charCodeAt(0) - 0x2776) % 10) + 1))
    .replace(/٫/g, '.')
    .replace(/[٬،](?=\d)/g, ',')
    .replace(/(?<=\d)(?:[,. ]?[OoОоΟο]{2,})+/g, (zeros) => zeros.replace(/\p{L}/gu, '0'))
    .replace(/(?<!\d)\d(?: \d){2,}(?!\d)/g, (spaced) => spaced.replaceAll(' ', ''))
    .replace(HAN_NUMBER, hanValue);
}

export const NUMBER = /\d{1,3}(?: \d{3}){1,6}(?!\d)(?:[.,]\d+)?|\d+(?:[.,'’_]\d+)*/;

/** What a match of `NUMBER` may mean, likeliest first: "5,000" is five thousand in London and five in Paris. */
export function valuesOf(number: string): number[] {
  const marks = number.match(/[.,]/g) ?? [];
  const [, whole = '', fraction = ''] = /^(.*?)(?:[.,](\d+))?$/.exec(number) ?? [];
  const digitsOf = (part: string): string => part.replace(/\D/g, '');
  const isGrouped = fraction.length === 3 && !/^0/.test(whole) && marks.every((mark) => mark === marks[0]);
  const [grouped, decimal] = [Number(digitsOf(number)), Number(`${digitsOf(whole)}.${fraction}`)];
  // Apps write prices such as 12.345, and people round figures such as 2.500.
  const either = /\.\d(?!00)/.test(number) ? [decimal, grouped] : [grouped, decimal];
  return [
    ...(!isGrouped ? [decimal] : marks.length > 1 ? [grouped] : either),
    // In "order 12 500 TON" the first group may be no part of it.
    ...(number.includes(' ') ? valuesOf(number.slice(number.indexOf(' ') + 1)) : []),
  ];
}

export function multiplierOf(word: string): number | undefined {
  return MULTIPLIERS.find(([words]) => words.test(word.toLowerCase()))?.[1];
}
