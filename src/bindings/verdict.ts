import ko from 'knockout';
import type { Verdict } from '../text/verdict';
import type { Read } from './bind';
import { drawVerdict } from './helpers/draw-verdict';

interface Shown {
  verdict: Verdict;
  comesFirst: boolean;
}

declare module './bind' {
  interface ElementBindings {
    /** The answer, for `views/parts/verdict.html`. */
    verdict?: Read<Shown>;
  }
}

ko.bindingHandlers.verdict = {
  update(box: HTMLElement, accessor: () => Read<Shown>) {
    const { verdict, comesFirst } = accessor()();
    drawVerdict(box, verdict, comesFirst);
  },
};
