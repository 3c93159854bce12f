// These are matched against a whole folded description and its memo, when the name says nothing.

export const MONEY_MOVED =
  /\b(loan|transfer\w*|xfer|tfr|savings|atm|cash (withdrawal|advance)|check(?! ?card)|cheque|zelle|venmo|credit ca?rd(?! pur)|autopay|standing order|repayment|instal+ment|virement|\w*berweisung|dauerauftrag|overboeking|bonifico|przelew|online (banking )?payment|payment to (visa|mastercard|amex|card))\b/;

export const BILL =
  /\b(rent|lettings?|mortgage|insurance|council tax|electricity|utilit\w+|miete|abschlag|huur|loyer|alquiler|affitto|hypothe\w+|\w*versicherung)\b/;

export const SUBSCRIPTION = /\b(subscr\w*|membership|abo(nnement)?|mitglied\w*|recurring)\b/;

export const YEARLY = /\b(annual|yearly|1 ?(yr|year)|12 months|jahres\w+|annuel\w*|anual)\b/;
