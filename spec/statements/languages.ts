const wordsOf = (text) => text.split('|');

/** Made-up banks. The shops are a café, a bookshop and a grocer. */
const WORDS = {
  Hungarian: {
    headings: 'Dátum|Partner neve|Összeg|Egyenleg|Állapot|Művelet|Kártya|Közlemény|Leírás',
    shops: 'PACSIRTA PRESSZÓ|TOLLSZÁR KÖNYVESBOLT|ÉGERFA ABC',
    kinds: 'Érintéses fizetés|Chipes fizetés|Mobilfizetés',
    others: 'HÁRSLIGET KFT|Visszatérítés|Törlesztés|Jutalom|Teljesült|Függőben|Fő|Társ',
    notes: 'reggeli|ebédre|hétvégi bevásárlás|ajándék|munka után|úton',
  },
  Turkish: {
    headings: 'Tarih|Karşı taraf|Tutar|Bakiye|Durum|İşlem|Kart|Not|Açıklama',
    shops: 'SERÇE ÇAY EVİ|MÜREKKEP KİTABEVİ|ÇINARALTI BAKKAL',
    kinds: 'Temassız alışveriş|Şifreli harcama|Karekod ödemesi',
    others: 'IHLAMUR TASARIM|İade|Hesaptan aktarım|Puan kazancı|Tamamlandı|Provizyonda|Asıl|Ek',
    notes: 'kahvaltı|öğle arası|haftalık|hediye|iş çıkışı|yolda',
  },
  Lithuanian: {
    headings: 'Diena|Gavėjas|Suma|Likutis|Būsena|Operacija|Kortelė|Pastaba|Aprašymas',
    shops: 'VIEVERSIO KAVINĖ|PLUNKSNOS KNYGYNAS|ALKSNYNĖS KRAUTUVĖ',
    kinds: 'Bekontaktis pirkimas|Lustinis atsiskaitymas|Mobilusis mokėjimas',
    others: 'LIEPYNĖ UAB|Grąžinimas|Įmoka sąskaitai|Premija|Įvykdyta|Rezervuota|Pirma|Antra',
    notes: 'pusryčiai|pietūs|savaitei|dovana|po darbo|kelyje',
  },
  Portuguese: {
    headings: 'Data|Para|Valor|Saldo|Situação|Movimento|Cartão|Nota|Descrição',
    shops: 'CAFÉ COTOVIA|LIVRARIA TINTEIRO|MERCEARIA AMIEIRO',
    kinds: 'Aproximação na loja|Chip na loja|Carteira digital',
    others: 'TILIAL LDA|Devolução|Amortização mensal|Prémio|Concluída|Cativo|Titular|Adicional',
    notes: 'pequeno almoço|almoço|para a semana|prenda|depois do trabalho|a caminho',
  },
  Japanese: {
    headings: '利用日|相手先|金額|差引|処理|取引種別|名義区分|備考|摘要',
    shops: 'すずめ珈琲店|かささぎ書房|青葉生鮮館',
    kinds: 'タッチ決済|暗証番号決済|モバイル決済',
    others: '澄川設計事務所|返品|口座振替|還元|確定|保留中|本人|家族',
    notes: '朝ごはん|昼休み|週末用|贈り物|仕事帰り|移動中',
  },
};

export const LANGUAGES = Object.entries(WORDS).map(([name, words]) => {
  const [date, payee, amount, balance, status, kind, card, note, text] = wordsOf(words.headings);
  const [employer, refund, repayment, reward, booked, pending, ...cards] = wordsOf(words.others);
  return {
    name,
    heading: { date, payee, amount, balance, status, kind, card, note, text },
    shops: wordsOf(words.shops),
    kinds: wordsOf(words.kinds),
    notes: wordsOf(words.notes),
    ...{ employer, refund, repayment, reward, booked, pending, cards },
  };
});

/** Fourteen purchases in March 2026, as [day, shop, cents]. They come to 168.47. */
export const PURCHASES = [
  [2, 2, 3067],
  [4, 0, 390],
  [6, 0, 470],
  [9, 0, 330],
  [10, 1, 1210],
  [13, 1, 980],
  [14, 2, 3441],
  [15, 2, 2318],
  [17, 0, 370],
  [20, 0, 470],
  [23, 0, 390],
  [24, 0, 330],
  [25, 2, 1881],
  [27, 1, 1200],
];
export const SPENT = [14, 16847];
export const BY_SHOP = [
  [7, 2750],
  [3, 3390],
  [4, 10707],
];
