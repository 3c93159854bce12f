import type { Bindings } from '../../bindings/bind';
import { note } from '../../bindings/templates';
import type { WayWords } from '../../text/way-words';

/** As many as `styles/base/tokens.css` has. */
const COLOURS = 9;

export function seriesStyle(series: number): Record<string, string> {
  return { '--series': `var(--series-${series % COLOURS})` };
}

/** For `views/forecast/way-facts.html` and the card around it. */
export function wayCardBindings(
  way: () => { name: string; series: number },
  words: () => WayWords,
  extra: () => string,
): Bindings {
  return {
    card: {
      attr: () => ({ 'data-way': way().series, 'data-tone': words().tone }),
      style: () => ({ ...seriesStyle(way().series), order: String(way().series) }),
    },
    name: { text: () => way().name },
    arrival: { rich: () => words().arrival },
    tag: { visible: () => words().timing },
    isOnTime: { visible: () => words().tone === 'on-time' },
    timing: { text: () => words().timing },
    pace: { text: () => words().pace },
    extra: note(extra),
  };
}
