import type { ScenarioForecast } from '../../domain/forecast/forecast';

export interface SuggestedWay {
  /** Its position in the advice, which it keeps when another is taken up. */
  place: number;
  name: string;
  forecast: ScenarioForecast;
}

/** A way as the page shows it: one card, and one line in the chart. */
export interface ShownWay extends Pick<SuggestedWay, 'name' | 'forecast'> {
  /** Its position in the row of cards, which is also its colour. */
  series: number;
  /** Set for a suggestion. */
  place?: number;
  isSelected: boolean;
}
