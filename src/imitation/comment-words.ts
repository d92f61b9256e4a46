import { anyOf } from './words';

// An amount of a known asset is judged in any language. These words only settle what is doubtful.

/** Words that lures use and payments hardly ever do. */
const LURES = `
  reward$ prize$ награда$ air_?drop giveaway jackpot you_(have_)?won$ you_win$ winnings claim_(your|my|now|free|reward) your_(reward|prize|payout|bonus)
  (get|receive|collect)_(your|free) аирдроп эирдроп эйрдроп вы_выиграли выигрыш забери получите ваш_приз ваша_награда
  ви_виграли отримайте reclama_tu has_ganado resgate_seu você_ganhou réclamez vous_avez_gagné gewonnen kazandınız
  klaim_hadiah nhận_thưởng ایردراپ برنده_شد ربحت इनाम 空投 领取奖励 中奖 エアドロップ 当選 에어드랍 에어드롭 당첨
`;
const GAINS = `
  get$ gets$ receiv(e|ed|es|ing)$ reciev claim reward prize bonus payout refund cashback win$ won$ earn free$ incoming credited
  получ выплат наград приз бонус выигр зачисл начисл возврат отрим виплат recib receb obt[eé]n ganh gana premio prêmio recompensa
  recev reçois gagn erhalt gewinn ricev otrzym odbierz kazan ödül terima dapat klaim hadiah nhận
  دریافت جایزه پاداش احصل استلم مكافأة प्राप्त पाएं รับ 领取 領取 获得 獲得 收到 奖励 受け取 受取 받 수령 보상
`;

export const LURE_WORDS = anyOf(LURES);
export const GAIN_WORDS = anyOf(`${LURES} ${GAINS}`);

/** The comment says that the payment buys something. */
export const PURCHASE_WORDS = anyOf(`
  buy$ buying purchas pre-?paid prepay pay(ment|ing)?_for$ купить покупка (пред)?оплата купівля купити compra pago_(de|por)$
  pagamento achat acheter kauf acquist zakup satın beli$ pembelian mua$ خرید شراء खरीद ซื้อ 购买 購買 购入 購入 구매
`);
/** Gains that are also sold, as a giveaway or a box of prizes is. Whole words, and never a verb or "your prize". */
export const GOODS_WORDS = new RegExp(
  `(?<!(?:your|my|ваша?|claim) )(?:${
    anyOf(`
      rewards?$ prizes?$ bonus(es)?$ air_?drops?$ giveaways?$ jackpots?$ наград\\p{L}* приз\\p{L}* бонус\\p{L}* premios?$
      prêmios?$ recompensas?$ ödül\\p{L}* hadiah$ جایزه پاداش مكافأة 奖励 보상
    `).source
  })`,
  'giu',
);

/** "+5,000" or "→ 5,000", but not a sum. */
export const GAIN_SIGNS = /(?<![\p{L}\d] ?)[+➕] ?\$?\d|(?<=\s)\+\$?\d|(?:[→⇒➡]|[-=]>) ?\$?\d/u;

/** What follows is a reference, not an amount. */
export const REFERENCE_WORDS = /^(order|invoice|id|no|nr|ref|memo|user|ticket|заказ\S*|pedido|sipariş|订单|سفارش)$/i;

/** What follows is the whole of which a part is paid. */
export const TOTAL_WORDS =
  /^(of|total|из|всего|итого|з|із|усього|всього|de|von|gesamt|dari|toplam|tổng|از|共|总计|總計)$/i;

/** "1000 Stars for TON" names no amount of TON. */
export const PAID_WITH = /^(for|via|with|by|за|через|por|con|com|pour|für|mit|ile)$/i;

/** Symbols that are everyday words unless they are in capitals. */
export const EVERYDAY_WORDS = /^(grams?|tons?|not|dogs|major|dust|storm|staked|x|px|тон(а|ов)?|грамм?(а|ов)?)$/i;

/** Names in other scripts, by the symbol that they stand for. */
export const NATIVE_NAMES: [name: RegExp, symbol: string][] = [
  [/^(grams|tons|тон(а|ов|коин\S*)?|грамм?(а|ов)?|تون|톤코인|トンコイン)$/i, 'GRAM'],
  [/^(₮|tether|юсдт|усдт|тезер\S*)$|^[个個枚]?(泰达币|泰達幣|テザー|테더|تتر|تيثر|टेथर)/i, 'USD₮'],
];
