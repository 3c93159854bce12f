// Every pattern here is matched against folded text.

/** Payments that are not everyday spending. */
export const BILL =
  /\b(rent|lettings?|mortgage|loan|insurance|tax|transfer\w*|xfer|tfr|savings|atm|cash withdrawal|check(?! ?card)|cheque|zelle|venmo|credit ca?rd(?! pur)|autopay|standing order|electric(ity)?|energy|utilit\w+|miete|huur|loyer|alquiler|affitto|hypothe\w+|virement|\w*berweisung|dauerauftrag|overboeking|bonifico|\w*versicherung)\b/;

/** Spending that advice should not start by cutting. */
export const ESSENTIAL =
  /\b(pharmac\w+|apothe+ke?|chemist|medical|clinic|dental|water (dept|co\w*|works)|fuel|petrol|oil|gas|grocer\w*|superm\w+|childcare|daycare|overdraft|fees?)\b/;
