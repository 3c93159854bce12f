import { encode } from '../support/encode';
import { guessCodePage } from '../../src/read/code-pages';

const TEXTS = {
  'windows-1252': [
    'CAFÉ MÖWE; Bäckerei Süß; Empfänger',
    'Libellé; CRÈME BRÛLÉE; Pâtisserie à côté; BIÈRE; où',
    'Señor Piña; Málaga; Descripción; 3,90 €',
    'Cartão; Operações; Pão de Açúcar',
    'Beløb; KØB FØTEX; Smørrebrød; Café Blåbær; MÁLAGA',
    'Caffè Città; Tiramisù; lunedì',
    'Þjónusta; Bakarí Suðurveri; Nýja búðin',
    'Insättning; Kortköp; Åhléns',
    '£4.75',
  ],
  'windows-1250': [
    'Částka; Kavárna Skřivánek; Pekařství',
    'Płatność kartą; Żabka; Księgarnia Łódź',
    'Összeg; Kávézó; Gyümölcs; Szőlő; Műszaki; HUF',
    'Plată; Cafenea Braşov; Cofetărie; Piaţa',
    'Plaćanje; Pekarnica Čakovec; Trgovački; Račun; Međimurje',
    'Potraviny Košice; Čiastka; Lekáreň; Kaviareň Ľubica',
  ],
  'windows-1254': [
    'Açıklama; İşlem Tarihi; Fırın; Mağaza',
    'ŞOK MARKET; KAHVE DÜNYASI; ALIŞVERİŞ; İSTANBUL',
  ],
  'windows-1251': [
    'Дата операции; Сумма; Кофейня; Магазин продуктов',
    'ПЕКАРНЯ КОЛОСОК; АПТЕКА; ТАКСИ',
    'Плащане; Книжарница; Закуски',
  ],
  'koi8-r': ['Дата операции; Сумма; Кофейня; Магазин продуктов'],
  ibm866: ['Дата операции; Сумма; Кофейня; Магазин продуктов'],
  'windows-1253': ['Ημερομηνία; Περιγραφή; Ποσό; Καφετέρια; ΑΡΤΟΠΟΙΕΙΟ'],
  gbk: ['交易日期,摘要,金额;云雀巷咖啡馆;生鲜超市（北门店）', '记账日;对方户名;支出;收入;余额'],
  shift_jis: [
    '日付,摘要,金額;すずめ珈琲店;スーパー青葉',
    '取引日,出金額,入金額,残高,摘要',
    'ｽｽﾞﾒｺｰﾋｰ;ｱｵﾊﾞｽﾄｱ;ｶ)ｶｻｻｷﾞｼﾖﾃﾝ;ｷﾕｳﾖ',
  ],
  big5: ['交易日期,摘要,金額;雲雀巷咖啡館;生鮮超市'],
  'euc-kr': ['거래일자,적요,출금액;종달새 커피;푸른 마트'],
  'windows-1255': ['תאריך; תיאור; סכום; בית קפה; מאפייה; יתרה'],
};

describe('text that does not name its code page', () => {
  for (const [encoding, texts] of Object.entries(TEXTS)) {
    it(`is known to be ${encoding} by its words`, () => {
      for (const text of texts) {
        expect(guessCodePage(encode(text, encoding)))
          .withContext(text)
          .toEqual({ encoding });
      }
    });
  }

  it('is left open if it is in another script and too short to tell', () => {
    expect(guessCodePage(encode('Кофе', 'windows-1251')).unclearWord).toBeDefined();
  });
});
