import type { Bindings } from '../../bindings/bind';
import type { Verdict } from '../../text/verdict';

/** Today and the forecast both say the verdict. The one that comes first holds the page's figure. */
export function verdictBindings(verdict: () => Verdict, comesFirst: () => boolean): Bindings {
  return {
    verdictBox: { attr: () => ({ 'data-tone': verdict().tone }) },
    answer: {
      text: () => verdict().answer,
      attr: () => ({
        'data-figure': comesFirst() && 'verdict',
        'data-status': comesFirst() && verdict().status,
      }),
    },
  };
}
