import { guessCodePage } from '../../src/read/code-pages';

/** Writes text in a code page by looking each letter up among its 256. */
function encode(text, encoding) {
  const all = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  const letters = new TextDecoder(encoding).decode(all, { stream: true });
  return Uint8Array.from(text, (letter) => letters.indexOf(letter));
}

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

  it('is left open if it is in another script and too short to tell, or in one not judged', () => {
    const japanese = Buffer.from('93fa95742c8be08a7a2c8b69928393588cf693bf8fa49358', 'hex');
    for (const bytes of [encode('Кофе', 'windows-1251'), japanese]) {
      expect(guessCodePage(bytes).unclearWord).toBeDefined();
    }
  });
});
