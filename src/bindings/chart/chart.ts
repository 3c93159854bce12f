import $ from 'jquery/slim';
import ko from 'knockout';
import type { ChartData } from '../../view-models/forecast/chart-data';
import { HEIGHT, frameOf } from './frame';
import { lineShapes } from './lines';
import { cursorShape, groundShapes, markShapes } from './marks';
import type { Shape } from './shape';

interface ChartOptions {
  data: () => ChartData;
  /** The month that is read out. Pointer, touch and keys move it. */
  cursor: ko.WritableComputed<number>;
  cursorDay: () => number;
}

declare module '../bind' {
  interface ElementBindings {
    /** Draws the balances in the element's SVG. */
    chart?: ChartOptions;
  }
}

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
    const { data, cursor, cursorDay } = options();
    const svg = element.firstElementChild as SVGElement;
    const width = ko.observable(0);
    ko.applyBindingAccessorsToNode(element, { width: () => width }, null);

    const frame = ko.pureComputed(() => frameOf(data(), width()));
    const shapes = ko.pureComputed(() =>
      [groundShapes, lineShapes, markShapes].flatMap((layer) => layer(data(), frame())),
    );
    width.subscribe((pixels) => svg.setAttribute('viewBox', `0 0 ${pixels} ${HEIGHT}`));
    ko.computed(
      () => width() && draw(svg, [cursorShape(frame(), cursorDay()), ...shapes()]),
      null,
      { disposeWhenNodeIsRemoved: element },
    );

    $(element)
      .on('pointerdown pointermove', ({ clientX = 0 }) => {
        const day = frame().x.invert(clientX - element.getBoundingClientRect().left);
        const { end, endedBy } = data().months;
        const before = endedBy(day);
        cursor(day - end(before) < end(before + 1) - day ? before : before + 1);
      })
      .on('keydown', (event) => {
        const months = MONTHS_BY_KEY[event.key];
        if (!months) return;
        event.preventDefault();
        cursor(cursor() + months);
      });
  },
};
