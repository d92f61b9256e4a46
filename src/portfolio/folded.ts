import { asciiDigit } from '../ton';

/** Letters that no decomposition brings to the one that people type for them. */
const TYPED_AS: Record<string, string> = { '₮': 't', ı: 'i', đ: 'd', ł: 'l', ø: 'o', ß: 'ss', ς: 'σ', ي: 'ی', ك: 'ک' };
const ODD_LETTER = new RegExp(`[${Object.keys(TYPED_AS).join('')}]`, 'g');

/** For searching: case, accents, invisible characters and a script's own digits make no difference. */
export function folded(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/[\p{M}\p{Cf}]/gu, '')
    .replace(/(?![0-9])\p{Nd}/gu, asciiDigit)
    .toLowerCase()
    .replace(ODD_LETTER, (letter) => TYPED_AS[letter] ?? letter);
}
