import { COIN, type Network, type RawAddress } from '../ton';

const WELL_KNOWN: { symbol: string; master?: RawAddress }[] = [
  { symbol: COIN },
  { symbol: 'TON' },
  { symbol: 'Toncoin' },
  { symbol: 'USDT', master: '0:b113a994b5024a16719f69139328eb759596c38a25f59028b146fecdc3621dfe' },
  { symbol: 'NOT', master: '0:2f956143c461769579baef2e32cc2d7bc18283f40d20bb03e432cd603ac33ffc' },
  { symbol: 'DOGS', master: '0:afc49cb8786f21c87045b19ede78fc6b46c51048513f8e9a6d44060199c1bf0c' },
  { symbol: 'STON', master: '0:3690254dc15b2297610cda60744a45f2b710aa4234b89adb630e99d79b01bd4f' },
  { symbol: 'tsTON', master: '0:bdf3fa8098d129b54b4f73b5bac5d1e1fd91eb054169c3916dfc8ccd536d1000' },
];

// Cyrillic, Greek, Armenian, Cherokee, Lisu and small capitals, digits and signs that pass for these Latin letters.
const LOOKS_LIKE: Record<string, string> = {
  A: 'АаΑαᎪꓮᴀ',
  C: 'СсϹᏟꓚᴄ',
  D: 'ԀԁᎠꓓᗪᴅĐÐ',
  G: 'ԌԍᏀᏳꓖɢ',
  I: 'ІіΙӀl1ɪ',
  M: 'МмΜᎷꓟᴍ',
  N: 'ΝꓠɴՌո',
  O: 'ОоΟοՕօꓳᴏ0Ø',
  R: 'ᎡᏒꓣʀƦ',
  S: 'ЅѕՏᏚᏕꓢꜱ5',
  T: 'ТтΤτᎢꓔᴛ₮Ŧ',
  U: 'Սս∪ꓴᑌᴜυ',
};
const LATIN = new Map(
  Object.entries(LOOKS_LIKE).flatMap(([latin, twins]) => [...twins].map((twin) => [twin, latin] as const)),
);

/** What a text looks like: no accents, spacing, hidden characters or letters borrowed from other scripts. */
function skeleton(label: string): string {
  return [...label.replace(/⟨U\+[0-9A-F]+⟩/g, '').normalize('NFKD')]
    .map((character) => LATIN.get(character) ?? character.toUpperCase())
    .join('')
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** The well-known token that this symbol passes for, unless the master is that token's own. */
export function imitatedToken(symbol: string, master: RawAddress, network: Network): string | undefined {
  const look = skeleton(symbol);
  const original = WELL_KNOWN.find((known) => skeleton(known.symbol) === look);
  // Test tokens have no canonical master, so only the coin itself can be imitated there.
  if (!original || original.master === master || (original.master && network !== 'mainnet')) return undefined;
  return original.symbol;
}
