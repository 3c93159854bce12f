import say from '#messages/ways';
import type { Advice, Approach, Way } from '../../domain/advice/advice';
import { livedScenario } from '../../domain/advice/input';
import { scenarioOf } from '../../domain/advice/take-up';
import { forecastFromNow } from '../../domain/forecast/forecast';
import type { ScenarioForecast } from '../../domain/forecast/forecast';
import type { Plan } from '../../domain/plan/plan';
import { withItems } from '../../domain/plan/price-list';
import { stepSaving, stepSentence, stepSubject } from '../../text/advice-sentences';
import type { Wording } from '../../text/advice-sentences';
import { nameFromChanges } from '../../text/way-names';
import { freeName } from '../../text/words';

export interface WordedStep {
  habitId: string;
  subject: string;
  sentence: string;
  saves: string;
}

/** A suggestion, or where nothing is enough the furthest way, ready to be shown. */
export interface WordedWay {
  way: Way;
  place: number;
  name: string;
  steps: WordedStep[];
  forecast: ScenarioForecast;
  isEnough: boolean;
}

type Formats = Pick<Wording, 'money' | 'date'>;

/** Beyond this, a name made of the changes says less than the idea behind them. */
const MOST_CHANGES_IN_A_NAME = 2;

function titleOf(approach: Approach | undefined, way: Way, first: Way, wording: Wording): string {
  const spared = first.steps.find(({ habitId }) =>
    way.steps.every((step) => step.habitId !== habitId),
  );
  if (approach === 'keep-favourites' && spared)
    return say.spares({ name: stepSubject(spared, wording) });
  const titles: Record<Approach, () => string> = {
    'least-change': say.leastChange,
    'keep-routine': say.littleOfEach,
    'fewest-changes': say.fewestChanges,
    'keep-favourites': say.anotherWay,
    'no-substitutes': say.justCutBack,
  };
  return approach ? titles[approach]() : say.everyChange();
}

export function wordedWays(advice: Advice, plan: Plan, formats: Formats): WordedWay[] {
  if (advice.kind === 'not-needed') return [];
  const ways: (Way & { approaches?: Approach[] })[] =
    advice.kind === 'suggestions'
      ? advice.suggestions
      : [advice.furthest].filter(({ steps }) => steps.length);
  const worded: WordedWay[] = [];
  for (const [place, way] of ways.entries()) {
    const priced = { ...plan, prices: withItems(plan.prices, way.newItems) };
    const wording = { ...priced, ...formats };
    const described =
      Object.keys(way.changes).length <= MOST_CHANGES_IN_A_NAME && nameFromChanges(priced, way);
    const isClear = described && !worded.some(({ name }) => name === described);
    const name = freeName(
      isClear ? described : titleOf(way.approaches?.[0], way, ways[0] ?? way, wording),
      worded,
    );
    worded.push({
      way,
      place,
      name,
      steps: way.steps.map((step) => ({
        habitId: step.habitId,
        subject: stepSubject(step, wording),
        sentence: stepSentence(step, wording),
        saves: stepSaving(step, wording),
      })),
      forecast: forecastFromNow(priced, scenarioOf(way, name)),
      isEnough: advice.kind === 'suggestions',
    });
  }
  return worded;
}

/** Why a plan that is short gets no suggestion. Empty when it does, or needs none. */
export function whyNoWays(advice: Advice, plan: Plan): string {
  if (advice.kind !== 'impossible' || advice.furthest.steps.length || !plan.habits.length)
    return '';
  if (livedScenario(plan)) return say.doingAllAlready();
  return plan.habits.some(({ attachment }) => attachment === 'keep')
    ? say.allLeftAlone()
    : say.allEssential();
}
