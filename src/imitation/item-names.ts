import { type Appearance, wordsOf } from './appearance';
import { DECORATIONS, isNear, lookOf } from './originals';

/** The names that only one collection's items bear, and the words by which a copy of it would call itself. */
const ITEM_NAMES: [collection: string, item: RegExp, hints: string][] = [
  [
    'Telegram Usernames',
    /^@\w+$|^\w+\.t\.me$|^t\.me\/\w+$/,
    'telegram fragment username юзернейм пользовател телеграм usuario 用户名 用戶名',
  ],
  [
    'Anonymous Telegram Numbers',
    /^\+ ?888[\w ()-]+$/,
    'telegram fragment anonymous number phone 888 номер телеграм numero 号码 號碼',
  ],
  ['TON DNS Domains', /^[\w-]+\.ton$/, 'dns domain домен dominio 域名'],
];

/** A collection called by nothing but these has no name of its own. */
const VAGUE_WORDS = new Set(
  'ton gram tg user users name names handle handles nick nicknames premium rare collectible collectibles items'
    .split(' ')
    .map((word) => lookOf(word)),
);
const ORNAMENTS = /^[^\p{L}\p{N}@+]+|[^\p{L}\p{N}]+$/gu;

/** The collection whose items are named as this one is, unless its own collection is plainly another. */
export function collectionByItem(item: string, collection: string, appearance: Appearance): string | undefined {
  const itemLook = appearance(item).replace(ORNAMENTS, '');
  const words = wordsOf(appearance(collection));
  const isNameless = words.every((word) => VAGUE_WORDS.has(word) || DECORATIONS.has(word));
  const isHinted = (hint: string): boolean =>
    words.join('').includes(hint) || words.some((word) => isNear(word, `${hint}s`));
  return ITEM_NAMES.find(
    ([, names, hints]) =>
      names.test(itemLook) && (isNameless || hints.split(' ').some((hint) => isHinted(lookOf(hint, appearance)))),
  )?.[0];
}
