import { WELL_KNOWN_JETTONS } from '../payloads';
import { COIN, type Network, type RawAddress } from '../ton';

const COIN_NAMES = [COIN, 'TON', 'Toncoin'];

// Cyrillic, Greek, Armenian, Cherokee, Lisu and small capitals, digits and signs that pass for these Latin letters.
const LOOKS_LIKE: Record<string, string> = {
  A: 'АаΑαᎪꓮᴀ',
  B: 'ВвΒᏴꓐʙ',
  C: 'СсϹᏟꓚᴄ',
  D: 'ԀԁᎠꓓᗪᴅĐÐ',
  E: 'ЕеΕᎬꓰᴇ',
  G: 'ԌԍᏀᏳꓖɢ',
  H: 'НнΗᎻꓧʜ',
  I: 'ІіΙӀLl1ɪ',
  K: 'КкΚᏦꓗᴋ',
  M: 'МмΜᎷꓟᴍ',
  N: 'ΝꓠɴՌո',
  O: 'ОоΟοՕօꓳᴏ0Ø',
  P: 'РрΡρᏢꓑᴘ',
  R: 'ᎡᏒꓣʀƦ',
  S: 'ЅѕՏᏚᏕꓢꜱ5',
  T: 'ТтΤτᎢꓔᴛ₮Ŧ',
  U: 'Սս∪ꓴᑌᴜυ',
  V: 'ѴѵνᏙꓦᴠ',
  W: 'ԜԝᎳꓪᴡ',
  X: 'ХхΧꓫ',
  Y: 'УуΥꓬʏ',
};
const LATIN = new Map(
  Object.entries(LOOKS_LIKE).flatMap(([latin, twins]) => [...twins].map((twin) => [twin, latin] as const)),
);

/** What a text looks like: its words without case, accents, hidden characters or letters borrowed from other scripts. */
export function appearanceOf(label: string): string {
  return [...label.normalize('NFKD').replace(/⟨U\+[0-9A-F]+⟩|[\p{M}\p{Cf}]/gu, '')]
    .map((character) => LATIN.get(character) ?? character.toUpperCase())
    .join('')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
}

/** The coin or well-known token that this symbol passes for, unless the master is that token's own. */
export function imitatedToken(symbol: string, master: RawAddress, network: Network): string | undefined {
  const look = (name: string): string => appearanceOf(name).replaceAll(' ', '');
  // Test tokens have no canonical master, so only the coin itself can be imitated there.
  const jettons = network === 'mainnet' ? WELL_KNOWN_JETTONS : [];
  if (jettons.some((known) => known.master === master)) return undefined;
  // After an amount, "000 USDT" reads as more digits and the real symbol.
  const looks = [symbol, symbol.replace(/^[\p{N}\s.,'’]+/u, '')].map(look);
  return [...COIN_NAMES, ...jettons.map((known) => known.symbol)].find((name) => looks.includes(look(name)));
}
