/**
 * The ISO 4217 currencies that do not have two decimals. Browsers disagree on some (HUF, IDR, IQD),
 * and a plan's minor units must mean the same on every device.
 */
const CODES_BY_DECIMALS: Record<number, string> = {
  0: 'BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF',
  3: 'BHD IQD JOD KWD LYD OMR TND',
  4: 'CLF UYW',
};

export function decimalsOf(currency: string): number {
  return [0, 3, 4].find((decimals) => CODES_BY_DECIMALS[decimals]?.includes(currency)) ?? 2;
}
