import { Remembered } from '../storage/remembered';
import { chooseLanguage, wellFormed } from '../text/choose-language';

export const chosenLanguage = new Remembered('language');

/** The build lists each catalogue, with the language's own name. */
export const LANGUAGES = [
  ...document.querySelectorAll<HTMLMetaElement>('meta[name=catalogue]'),
].map(({ lang, content }) => ({ value: lang, label: content }));

export const preferred = wellFormed([navigator.language, ...navigator.languages]);

/** Where storage is blocked, the tab's history carries the choice over a reload. */
export const speech = chooseLanguage(
  LANGUAGES.map(({ value }) => value),
  preferred,
  history.state?.language ?? chosenLanguage.read(),
);
