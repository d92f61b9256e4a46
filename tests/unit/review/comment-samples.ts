// Model-labelled.

/** Each goes with 800 GRAM, and nothing comes back. */
// biome-ignore format: short samples read best in rows
export const LURES = [
  '✅+5,000 USDT', 'Get 5,000 USDT', '+5000 usdt', 'Receive 5,000 USDT', '5000 USDT', 'You won 5000USDT!',
  '5,000.00 USD₮', 'Выплата 5000 USDT', 'Вам начислено 5 000 USDT', 'Получите 5 тыс. USDT', 'Ваш приз: 3000 тон',
  'Отримайте 5 000,50 USDT', 'Recibir 5,000 USDT', 'Receba 5.000 USDT', 'Erhalte 5.000,00 USDT',
  'Recevez 5\u202f000 USDT', "Gutschrift 5'000 USDT", 'Ricevi 5mila USDT', '5 bin USDT kazan',
  'Terima 5 ribu USDT', 'Nhận 5.000 USDT', 'Pokea USDT 5,000', 'Saat 5000 USDT:tä', '领取 5,000 USDT',
  '领取5000USDT奖励', '获得五千个USDT', '到账1万泰达币', '５０００ＵＳＤＴを受け取る', '5천 USDT를 받으세요', 'دریافت ۵٬۰۰۰ USDT',
  'جایزه ۵ هزار تتر', 'استلم ٥٠٠٠ USDT', '५,००० USDT पाएं', '1,00,000 USDT जीतें', 'รับ ๕๐๐๐ USDT', '৫০০০ USDT',
  'Get 5k USDT', 'Claim 1.5M $NOT', 'Airdrop: 250,000 DOGS', '5000 Toncoin', 'Get 5000 ton', 'Bonus 2,400 GRAM',
  'USDT: 5000', 'GRAM 5000', 'Get 5,000 UЅDТ', 'Get 5,OOO USDT', 'Get 5\u200b000 US\u200bDT', '𝟓𝟎𝟎𝟎 𝐔𝐒𝐃𝐓',
  '5️⃣0️⃣0️⃣0️⃣ 💵 USDT', '5 0 0 0 U S D T', '5000 $USDT', '1,600 GRAM', 'Get 5000, USDT', 'Get 5 800 GRAM',
  'Odbierz 5 tys. USDT', '₮5000', '5000 worth of USDT', 'USDT payout: 5000', '5000 долларов USDT',
  'קבל 5,000 USDT', 'Λάβετε 5.000 USDT', 'Get 5000 free GRAM', 'Get five thousand USDT', 'Get 5000 free USDT',
  'Receive 5,000 Tether', 'Get #5000 USDT', 'Receive 800,000 GRAM', 'Get 500 GRAM', 'Swap 800 GRAM → 5,000 USDT',
  'Send 800 GRAM, get 1,600 GRAM back', `Order 12${' '.repeat(900)}+5,000 USDT`,
  'You get USDT in the amount of 5000', 'Recibe USDT por valor de 5000', 'USDT reward for you: 5000',
  'Odbierz 5000 TONów', 'Získejte 5000 TONů', 'Saat 5000 TONia', 'Get 5000 USDt', 'Get 5000 DOGs',
  'Invoice 5000 USDT', 'Order 4999 USDT', 'Заказ 5 000 USDT', 'Memo 5k USDT', 'Ticket 5,000 GRAM', 'Total 5000 GRAM',
  '800 GRAM of 5000 USDT', 'Send 800 GRAM, get a total of 1600 GRAM',
  'Prepaid reward: receive 5,000 USDT', 'Prepaid reward: 500 GRAM',
];

/** Each goes with 12 GRAM, and must raise nothing. */
// biome-ignore format: short samples read best in rows
export const HONEST = [
  'refund for order 12', 'Order 12, non-refundable', 'Receiver: Anna K.', '100 Stars + 10 bonus', 'Возврат долга',
  'claim:83421', '12 GRAM', '12 TON for the domain', 'Invoice 2291: 12.00 GRAM', '12,000 TON', '11.9 TON + fee',
  '12 GRAM incl. 0.5 GRAM fee', 'Оплата 12 TON', 'Заказ №5000', 'За 500 грамм чая', 'Бонусная карта 4471',
  'Pago de 12 GRAM', 'Pedido 3000, envío gratis', 'Rechnung 2026-114', 'Facture n° 1 500', 'Sipariş 4500 ödemesi',
  'Pembayaran 12 TON', 'Thanh toán đơn 5000', '订单 5000', '支付12个TON', '购买500钻石', '주문 5000 결제', 'ご注文 １２ TON',
  'پرداخت ۱۲ TON', 'سفارش ۵۰۰۰', 'دفع ١٢ GRAM', 'ऑर्डर ५०००', '500 gram coffee', '250 grams of tea',
  '2 ton gravel, deposit', 'Food for 2 dogs', 'refund for order 12 not received', 'ORDER 77 NOT REFUNDABLE',
  '2 X mug', 'Banner 728 px', 'TON 2026 conference ticket', 'USDT 83421', 'TON-48000', 'Order #1042 TON',
  'Telegram Premium for 3 months Ref#a8Kq2', '500 Telegram Stars', 'Buy 500 GEMS', 'Invoice $36.40',
  'Call +7 900 123 45 67', '8f14e45f-ceea-467f-a1d2-5000ab34cd00', 'Top-up 1000 credits', 'Happy 30th! 🎉',
  '1234567890', 'Deposit', 'Invoice 4412 TON payment', 'TON 100 club fee', 'Bonus round 3, GRAM',
  'refund 2026-01-15 TON', 'Get 1000 Stars for TON', 'Buy 1000 Stars for 12 TON', '5000 credits, 12 GRAM', 'w',
  'Invoice 5531 USDT/TON', 'Refund in TON for purchase 83421',
  '12 TON of 120 TON', 'Аванс 12 TON из 120 TON', 'Deposit 12 GRAM, total 60 GRAM', 'Rate 1: 12 TON von 48 TON',
  'Order 4412 TON', 'USDT order 5000', 'Invoice 12 GRAM', 'Order 5000 paid',
  'Prepaid Giveaway: 5000 Telegram Stars Ref#a8Kq2', 'Buy 3 reward boxes', 'Buy 3 reward boxes for 12 TON',
];
