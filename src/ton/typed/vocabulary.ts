/**
 * What deposit pages and people write around an address, in Loupe's languages. Letter case and accents do not count.
 * A word that is not here may be an asset, an amount or a memo, so a text that has one is refused.
 */
const WORDS = {
  address: `address, addr, wallet, account, recipient, receiver, destination, payee,
    адрес, адресу, кошелёк, кошелька, получатель, получателя, реквизиты,
    адреса, гаманець, гаманця, одержувач, одержувача, отримувач, отримувача, реквізити,
    地址, 位址, 钱包, 錢包, 收款方, 收款人,
    dirección, billetera, monedero, cartera, destinatario, destino, endereço, carteira,
    adres, adresi, adresim, adresimiz, adresiniz, adresine, adrese, cüzdan, cüzdanı, cüzdanım, alıcı,
    آدرس, نشانی, کیف پول, کیفپول, ولت, والت, گیرنده, مقصد,
    alamat, dompet, penerima, tujuan, địa chỉ, ví, người nhận,
    Adresse, Einzahlungsadresse, Empfangsadresse, Empfängeradresse, Walletadresse, Zieladresse, Empfänger`,
  memo: `memo, tag, comment, destination tag, payment id, reference,
    мемо, тег, тэг, комментарий, комментарием, коммент, метка, коментар, коментарем, мітка,
    备注, 備註, 备忘录, 備忘錄, 备忘, 備忘, 标签, 標籤, 附言, 留言, 评论, 評論, 注释, 註釋, 地址标签, 地址標籤, 地址备注, 地址備註,
    comentario, etiqueta, etiqueta de destino, tag de destino, memorando, referencia, concepto,
    etiket, etiketi, hedef etiketi, yorum, açıklama, ممو, تگ, برچسب, یادداشت, کامنت,
    komentar, ghi chú, ghi nhớ, thẻ ghi nhớ, bình luận, Kommentar, Verwendungszweck`,
  /** Names a memo, or a remark to the reader. */
  note: `note, notes, message, remark, примечание, сообщение, примітка, повідомлення, nota, mensaje, mensagem, observação,
    not, mesaj, توضیحات, توضیح, پیام, catatan, pesan, keterangan, nội dung, lời nhắn, Notiz, Nachricht`,
  network: `network, chain, blockchain, сеть, сети, блокчейн, мережа, мережі, 网络, 網絡, 網路, 区块链, 區塊鏈, 公链, 公鏈, 链, 鏈,
    red, cadena, rede, ağ, ağı, ağında, zincir, شبکه, jaringan, mạng, mạng lưới, chuỗi, Netzwerk, Netz, Einzahlungsnetzwerk`,
  amount: `amount, sum, total, quantity, сумма, количество, сума, кількість, 金额, 金額, 数量, 數量,
    monto, importe, cantidad, valor, quantia, quantidade, montante, tutar, tutarı, miktar, miktarı, مبلغ, مقدار,
    jumlah, nominal, số tiền, số lượng, Betrag, Menge, Summe`,
  asset: `coin, asset, token, currency, монета, актив, токен, валюта, 币种, 幣種, 资产, 資產, 代币, 代幣,
    moneda, activo, moeda, ativo, varlık, para birimi, ارز, دارایی, توکن, koin, aset, tài sản, Währung`,
  /** The network, or its coin after a number or an asset's label. */
  ton: 'TON, Toncoin, GRAM, The Open Network, Open Network, ТОН, تون',
  usdt: 'USDT, USD₮, Tether, Tether USD, تتر',
  otherNetwork: `ERC20, ERC 20, TRC20, TRC 20, BEP20, BEP 20, BEP2, Ethereum, ETH, TRON, TRX, BSC, BNB, Solana, Bitcoin, BTC,
    Polygon, Arbitrum, Optimism, Avalanche, Aptos, Litecoin, XRP, Ripple, Stellar, Cosmos,
    эфириум, трон, 以太坊, 波场, 波場, اتریوم, ترون`,
  required: `required, needed, mandatory, necessary, important, обязательно, обязателен, обязательный, обов'язково, обов'язковий,
    必填, 必需, 必须, 必須, 必要, obligatorio, obligatoria, requerido, necesario, obrigatório, obrigatória, zorunlu, gerekli,
    الزامی, اجباری, ضروری, wajib, wajib diisi, diperlukan, bắt buộc, erforderlich, Pflichtfeld, Pflicht, nötig, notwendig`,
  optional: `optional, необязательно, необов'язково, 选填, 選填, 可选, 可選, opcional, isteğe bağlı, opsiyonel, اختیاری,
    opsional, tùy chọn, không bắt buộc`,
  /** Before a memo's label, or in place of its value. */
  none: `no, none, n/a, without, empty, not required, not needed, без, нет, не нужен, не нужно, не требуется,
    немає, не потрібен, не потрібно, 无, 無, 无需, 無需, 不需要, 不用, sin, ninguno, no requerido, no es necesario, no requiere,
    sem, não, nenhum, não é necessário, não precisa, yok, gerekmez, gerekmiyor, gerekli değil, بدون, ندارد, نیاز ندارد, لازم نیست,
    tanpa, tidak ada, tidak perlu, tidak diperlukan, không, không có, không cần, ohne, kein, keine, keins, keiner, nicht erforderlich, nicht nötig`,
  /** A button's caption, which is selected along with the page. */
  copy: 'copy, копировать, скопировать, копіювати, 复制, 複製, copiar, kopyala, کپی, salin, sao chép, kopieren',
  filler: `my, our, your, the, a, this, that, here, it, is, s, please, send, pay, to, me, at, use, on, in, via, for, with, and, or,
    deposit, receiving, transfer, payment, id, name, type, mainnet, jetton, hi, hello,
    мой, наш, ваш, вот, это, на, в, для, по, с, и, или, отправь, отправьте, переведи, переведите, скинь, сюда, пожалуйста, привет,
    пополнения, депозита, перевода, оплаты, оплате, к, платежу, переводу, назначения,
    мій, моя, наша, ваша, ось, це, у, з, і, та, або, до, надішли, надішліть, перекажи, будь ласка, привіт, поповнення, депозиту, переказу,
    我, 我们, 我們, 你, 您, 的, 这, 這, 是, 请, 請, 到, 至, 或, 和, 转账, 轉帳, 轉賬, 转, 轉, 发送, 發送, 傳送,
    充值, 充币, 充幣, 儲值, 入金, 存款, 收款, 接收, 名称, 名稱, 类型, 類型, 主网, 主網, 你好,
    mi, tu, su, nuestra, la, el, de, del, en, es, esta, este, aquí, con, y, o, para, por favor, envía, enviar, depósito, pago, hola,
    meu, minha, seu, sua, nosso, do, da, na, e, ou, com, envie, pagamento, olá, oi,
    benim, bu, işte, lütfen, gönder, gönderin, ve, veya, ile, yatırma, para yatırma, merhaba,
    من, ما, شما, این, به, در, با, و, یا, برای, است, لطفا, واریز, ارسال, کنید, بفرست, سلام,
    saya, kami, anda, ini, ke, di, dan, atau, dengan, untuk, kirim, tolong, silakan, setoran, penyetoran, halo,
    của, tôi, mình, bạn, đây, là, đến, tới, vào, và, hoặc, gửi, chuyển, nạp, nhận, tiền, vui lòng, xin chào,
    mein, meine, deine, Ihre, unsere, die, das, diese, hier, ist, lautet, an, im, mit, und, oder, für, bitte, sende, senden, Einzahlung, hallo`,
} as const;

export type Meaning = keyof typeof WORDS;

export interface Word<Means = Meaning> {
  meaning: Means;
  end: number;
}

const VARIANTS: Readonly<Record<string, string>> = { ı: 'i', đ: 'd', ي: 'ی', ى: 'ی', ك: 'ک', '’': "'", ʼ: "'" };
const WORD_CHARACTER = /[^\P{L}\p{sc=Han}]|\p{N}/u;

function folded(character: string): string {
  if (/[\s\u200c-]/.test(character)) return ' ';
  const plain = character.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  return VARIANTS[plain] ?? plain;
}

/** Finds the longest word or phrase of the lists that starts at a place. Chinese needs no space after it. */
export function wordFinder<Means extends string>(
  lists: Record<Means, string>,
): (text: string, start: number) => Word<Means> | undefined {
  const meanings = new Map(
    Object.entries<string>(lists).flatMap(([meaning, words]) =>
      words.split(/,\s+/).map((word) => [[...word].map(folded).join(''), meaning as Means] as const),
    ),
  );
  const longest = Math.max(...[...meanings.keys()].map(({ length }) => length));
  return (text, start) => {
    let found: Word<Means> | undefined;
    let phrase = '';
    for (let end = start + 1; end <= text.length && phrase.length <= longest; end++) {
      phrase += folded(text.charAt(end - 1));
      const meaning = meanings.get(phrase);
      const next = text.charAt(end);
      const goesOn = /\p{M}/u.test(next) || (WORD_CHARACTER.test(phrase.slice(-1)) && WORD_CHARACTER.test(next));
      if (meaning && !goesOn) found = { meaning, end };
    }
    return found;
  };
}

export const wordAt = wordFinder(WORDS);

export function isLabel({ meaning }: Word): boolean {
  return ['address', 'memo', 'network', 'amount', 'asset'].includes(meaning);
}
