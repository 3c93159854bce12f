import { Remembered } from '../storage/remembered';
import { chooseLanguage, wellFormed } from '../text/choose-language';

export const chosenLanguage = new Remembered('language');

/** The build leaves one script for each catalogue, with the language's own name as its title. */
export const LANGUAGES = [...document.querySelectorAll<HTMLElement>('script[lang][title]')].map(
  ({ lang, title }) => ({ value: lang, label: title }),
);

export const preferred = wellFormed([navigator.language, ...navigator.languages]);

/** Where storage is blocked, the tab's history carries the choice over a reload. */
export const speech = chooseLanguage(
  LANGUAGES.map(({ value }) => value),
  preferred,
  history.state?.language ?? chosenLanguage.read(),
);
