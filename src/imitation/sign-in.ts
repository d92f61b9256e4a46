import punycode from 'punycode/punycode.js';
import { appearanceFor } from './appearance';
import { siteOf } from './hosts';
import { type Asker, type Mention, mentionsIn } from './mentions';
import { AUDIENCE_LABEL, MEANS, SIGN_IN_WORDS, SOCIAL_SITES, SOURCE } from './sign-in-words';

const SENTENCE_END = /[.!?;,]\s|[\n。|]/;
const CONTEXT_LENGTH = 80;
// As in "sign in to your Getgems account", and "getgems.io wants you to sign in".
const WORDS_BEFORE = 4;
const WORDS_AFTER = 5;

/** The words of the same sentence on either side, as far as the next site that is named. */
function around(text: string, mentions: Mention[], at: number, { start, end }: Mention): [string, string] {
  const before = text.slice(Math.max(mentions[at - 1]?.end ?? 0, start - CONTEXT_LENGTH), start);
  const after = text.slice(end, Math.min(mentions[at + 1]?.start ?? text.length, end + CONTEXT_LENGTH));
  const words = (sentence = ''): string[] => sentence.trim().split(/\s+/);
  // A name on a line of its own goes on from the line above, unless that has ended.
  const lead = before
    .trimEnd()
    .split(SENTENCE_END)
    .at(-1)
    ?.replace(/.*[.!?]$/, '');
  return [
    words(lead).slice(-WORDS_BEFORE).join(' '),
    words(after.split(SENTENCE_END)[0]).slice(0, WORDS_AFTER).join(' '),
  ];
}

/**
 * The site, other than the asking one, that a text to be signed presents as the one that the signature is for.
 * Rejects if Unicode's data is needed and cannot be loaded.
 */
export async function otherSiteIn(signed: string, asker: Asker, connected: string[]): Promise<string | undefined> {
  const text = signed
    .replace(/[\p{Cf}\p{Default_Ignorable_Code_Point}]/gu, '')
    .normalize('NFKC')
    .trim();
  const appearance = await appearanceFor([text, ...connected.map(punycode.toUnicode)]);
  const mentions = mentionsIn(text, asker, connected, appearance);
  const own = siteOf(asker.hostname);
  const namesAsker = mentions.some(({ site }) => site === own);
  const firstLineEnd = `${text}\n`.indexOf('\n');

  function isAudience(mention: Mention, at: number): boolean {
    const { site, form, known, doubtful, start } = mention;
    if (site === own || SOCIAL_SITES.has(site)) return false;
    const [before, after] = around(text, mentions, at, mention);
    const signsIn = SIGN_IN_WORDS.test(before) || (form !== 'link' && SIGN_IN_WORDS.test(after));
    if (AUDIENCE_LABEL.test(before) || (signsIn && !MEANS.test(before))) return true;
    // Where no word says so, it is enough which sites are named.
    if (doubtful) return false;
    const isAside = MEANS.test(before) || SOURCE.test(before);
    if (form === 'name') return !namesAsker && !isAside && start < firstLineEnd;
    return form === 'link' ? known && !namesAsker : !namesAsker || (known && !isAside);
  }

  const audiences = mentions.filter(isAudience);
  return (audiences.find(({ known }) => known) ?? audiences[0])?.site;
}
