import { expect, it } from 'vitest';
import { english, msg, revealHidden } from '../../../src/i18n';

it.each([
  ['می\u200cخواهم', 'می\u200cخواهم'],
  ['می\u200c\u200cخواهم', 'می⟨U+200C⟩⟨U+200C⟩خواهم'],
  ['US\u200cDT', 'US⟨U+200C⟩DT'],
  ['۱\u200c۰', '۱⟨U+200C⟩۰'],
  ['من\u200c', 'من⟨U+200C⟩'],
  ['من\u202eبا\u200fتو\u2066ما', 'من⟨U+202E⟩با⟨U+200F⟩تو⟨U+2066⟩ما'],
])('leaves a non-joiner only between two Arabic letters, and no direction mark: %j', (text, shown) => {
  expect(revealHidden(text)).toBe(shown);
});

it.each(['کیف 2', 'ארנק 2'])('isolates %s from a left-to-right sentence', (name) => {
  expect(english(msg('review.contact', { name }))).toContain(`\u2068${name}\u2069`);
});
