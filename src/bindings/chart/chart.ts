import $ from 'jquery/slim';
import ko from 'knockout';
import type { ChartData } from '../../view-models/forecast/chart-data';
import type { ChartCursor } from '../../view-models/forecast/chart-cursor';
import { frameOf } from './frame';
import { labelShapes } from './labels';
import { lineShapes, linesOf } from './lines';
import { cursorShape, groundShapes, markShapes } from './marks';
import type { Shape } from './shape';

interface ChartOptions {
  data: () => ChartData;
  /** The month that is read out. Pointer, touch and keys move it. */
  cursor: ChartCursor;
}

declare module '../bind' {
  interface ElementBindings {
    /** Draws the balances in the element's SVG. */
    chart?: ChartOptions;
  }
}

const USUAL_SIZE = { width: 518, height: 252 };

const MONTHS_BY_KEY: Record<string, number> = {
  ArrowLeft: -1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowUp: 1,
  PageDown: -12,
  PageUp: 12,
  Home: -Infinity,
  End: Infinity,
};

/** Reuses the elements that are there, since laying out new text is most of a redraw's cost. */
function draw(svg: SVGElement, shapes: Shape[]): void {
  shapes.forEach(({ tag, attributes, text = '' }, index) => {
    const old = svg.children[index];
    const element = old?.tagName === tag ? old : document.createElementNS(svg.namespaceURI, tag);
    if (!attributes['data-line']) element.removeAttribute('data-line');
    for (const [name, value] of Object.entries(attributes)) {
      if (element.getAttribute(name) !== value) element.setAttribute(name, value);
    }
    if (element.textContent !== text) ko.utils.setTextContent(element, text);
    if (!old) svg.append(element);
    else if (old !== element) old.replaceWith(element);
  });
  while (svg.children.length > shapes.length) svg.lastElementChild?.remove();
}

ko.bindingHandlers.chart = {
  init(element: HTMLElement, options: () => ChartOptions) {
    const { data, cursor } = options();
    const svg = element.firstElementChild as SVGElement;
    // A chart that is folded away has no size, and is drawn all the same so that it can be printed.
    const [width, height] = [ko.observable(USUAL_SIZE.width), ko.observable(USUAL_SIZE.height)];
    const observer = new ResizeObserver(() => {
      if (!element.clientWidth) return;
      width(element.clientWidth);
      height(element.clientHeight);
      ko.tasks.runEarly();
    });
    observer.observe(element);
    ko.utils.domNodeDisposal.addDisposeCallback(element, () => observer.disconnect());

    const frame = ko.pureComputed(() => frameOf(data(), { width: width(), height: height() }));
    const shapes = ko.pureComputed(() => {
      const lines = linesOf(data(), frame());
      return [
        ...groundShapes(data(), frame()),
        ...lineShapes(lines, frame()),
        ...markShapes(data(), frame()),
        ...labelShapes(data(), lines, frame()),
      ];
    });
    const redraw = (): void => {
      svg.setAttribute('viewBox', `0 0 ${width()} ${height()}`);
      draw(svg, [cursorShape(frame(), cursor.isShown() ? cursor.day() : undefined), ...shapes()]);
    };
    ko.computed(redraw, null, { disposeWhenNodeIsRemoved: element });

    $(element)
      .on('pointerdown pointermove', ({ clientX = 0 }) => {
        const day = frame().x.invert(clientX - element.getBoundingClientRect().left);
        const { end, endedBy } = data().months;
        const before = endedBy(day);
        cursor.isShown(true);
        cursor.month(day - end(before) < end(before + 1) - day ? before : before + 1);
      })
      .on('pointerleave blur', () => void cursor.isShown(false))
      .on('keydown', (event) => {
        const months = MONTHS_BY_KEY[event.key];
        if (!months) return;
        event.preventDefault();
        cursor.isShown(true);
        cursor.month(cursor.month() + months);
      });
  },
};
