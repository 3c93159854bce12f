import type { Answers } from '../statements/report';
import { Remembered } from './remembered';

const MOST_LAYOUTS = 50;
const stored = new Remembered('statement-answers');

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

/** What the person has answered about statements. Anything of another shape is passed over. */
export function readAnswers(): Answers {
  const value = stored.read();
  const layouts = Object.entries(isRecord(value) ? value : {}).filter(
    ([, choices]) =>
      isRecord(choices) && Object.values(choices).every((answer) => typeof answer === 'string'),
  );
  return Object.fromEntries(layouts) as Answers;
}

/** The layouts that were answered longest ago make room for new ones. */
export function rememberAnswer(layout: string, setting: string, value: string): void {
  const { [layout]: earlier, ...others } = readAnswers();
  const kept = Object.entries(others).slice(1 - MOST_LAYOUTS);
  stored.write({ ...Object.fromEntries(kept), [layout]: { ...earlier, [setting]: value } });
}
