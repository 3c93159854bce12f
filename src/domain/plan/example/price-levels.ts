import { decimalsOf } from '../currency';
import type { Money } from '../plan';

/**
 * Each currency, what a medium latte costs in a city café there, and the regions that use it beside
 * the one that its code starts with. The prices are a model's estimates for 2026, and no survey.
 */
const LEVELS = `AED 20,AFN 150,ALL 220,AMD 1400,AOA 2200,ARS 5500,AUD 5.8 CC CX HM KI NF NR TV,AWG 8,
AZN 6,BAM 3.5,BBD 10,BDT 320,BHD 1.9,BIF 7000,BMD 6.5,BND 5.5,BOB 24,BRL 14,BSD 6,BTN 160,BWP 38,BYN 7,
BZD 8,CAD 5.5,CDF 9000,CHF 5.8 LI,CLP 3600,CNY 28,COP 10000,CRC 2200,CUP 450,CVE 200,CZK 85,DJF 600,
DKK 48 FO GL,DOP 190,DZD 250,EGP 110,ERN 30,ETB 150,
EUR 3.8 AD AT AX BE BG BL CY DE EA EE ES FI FR GF GP GR HR IC IE IT LT LU LV MC ME MF MQ MT NL PM PT RE SI SK SM TF VA XK YT 150,
FJD 7.5,FKP 3.3,GBP 3.9 CQ GG GS IM JE TA,GEL 9,GHS 45,GIP 3.2,GMD 200,GNF 28000,GTQ 26,GYD 850,HKD 42,
HNL 70,HTG 400,HUF 1200,IDR 38000,ILS 16 PS,INR 220,IQD 4500,IRR 1800000,ISK 850,JMD 650,JOD 3.2,
JPY 520,KES 380,KGS 220,KHR 10000,KMF 1000,KPW 20000,KRW 5000,KWD 1.7,KYD 5,KZT 1400,LAK 45000,
LBP 380000,LKR 950,LRD 650,LSL 35,LYD 10,MAD 22 EH,MDL 42,MGA 8000,MKD 130,MMK 6500,MNT 10000,MOP 38,
MRU 100,MUR 160,MVR 60,MWK 6000,MXN 70,MYR 13,MZN 170,NAD 38,NGN 4000,NIO 95,NOK 56 BV SJ,NPR 260,
NZD 6.2 CK NU PN TK,OMR 1.9,PAB 4,PEN 12,PGK 15,PHP 160,PKR 700,PLN 17,PYG 19000,QAR 21,RON 16,RSD 290,
RUB 280,RWF 3500,SAR 18,SBD 40,SCR 75,SDG 5000,SEK 52,SGD 6.5,SHP 2.8 AC,SLE 70,SOS 30000,SRD 130,
SSP 12000,STN 50,SYP 250,SZL 35,THB 85,TJS 22,TMT 35,TND 5.5,TOP 9,TRY 180,TTD 30,TWD 110,TZS 7000,
UAH 75,UGX 11000,USD 5.2,UYU 190,UZS 30000,VES 1200,VND 50000,VUV 550,WST 11,
XAF 1800 CF CG CM GA GQ TD,XCD 11 AG AI DM GD KN LC MS VC,XCG 7.5 CW SX,
XOF 1800 BF BJ CI GW ML NE SN TG,XPF 550 NC PF WF,YER 1200,ZAR 40,ZMW 60`;

/** Dollars serve the regions that use them, and any that spans several currencies. */
export function currencyOfRegion(region = 'US'): string {
  const entry = new RegExp(`\\b(?!X)${region}\\w |\\w{3} [\\d.]+[\\w ]* ${region}\\b`);
  return entry.exec(LEVELS)?.[0].slice(0, 3) ?? 'USD';
}

/** Undefined for a currency that is not in use. */
export function lattePrice(currency: string): number | undefined {
  const price = new RegExp(`\\b${currency} ([\\d.]+)`).exec(LEVELS)?.[1];
  return price ? Number(price) * 10 ** decimalsOf(currency) : undefined;
}

const magnitudeOf = (amount: number): number => 10 ** Math.floor(Math.log10(amount));

/** As on a menu: 3.80, 12.50, 520 or 38,000, and never finer than the latte's own price. */
export function asPrice(amount: number, latte: number): Money {
  const larger = Math.max(amount, latte);
  const step = Math.ceil(magnitudeOf(larger) / (larger < 2 * magnitudeOf(larger) ? 20 : 10));
  return Math.max(Math.round(amount / step), 1) * step;
}

/** As a person names a goal: 600, 1,500 or 80,000. */
export function asGoal(amount: number): Money {
  const step = magnitudeOf(amount) / (amount < 3 * magnitudeOf(amount) ? 2 : 1);
  return Math.round(amount / step) * step;
}

const LATTES_IN_A_LUNCH = 2.4;

export function lunchPrice(currency: string): Money {
  const latte = lattePrice(currency) ?? 5 * 10 ** decimalsOf(currency);
  return asPrice(latte * LATTES_IN_A_LUNCH, latte);
}
