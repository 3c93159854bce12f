import say from '#messages/plans';
import { bind, viewWithId } from '../bindings/bind';
import { chosenLabel, select } from '../bindings/choice';
import { withExampleNamesIn } from '../domain/plan/example/local-example';
import { LANGUAGES, chosenLanguage, speech } from '../start/page-language';
import type { Choice } from '../view-models/common/choice';
import type { MessagesViewModel } from '../view-models/messages/messages-view-model';
import type { PlansViewModel } from '../view-models/plans/plans-view-model';

/** On a phone the bar has no room to spare, so the switch leads the menu. */
const NARROW = '(max-width: 600px)';

/** The page starts again in the new language, so it asks first if that would lose work. */
export function mediateLanguage(plans: PlansViewModel, messages: MessagesViewModel): void {
  const view = viewWithId('language-view');
  const restartIn = (language: string): void => {
    plans.apply({ changes: withExampleNamesIn(plans.openPlan(), language) });
    history.replaceState(chosenLanguage.write(language) ? null : { language }, '');
    location.reload();
  };
  const choice: Choice = {
    options: () => LANGUAGES,
    value: () => speech.language,
    choose(language) {
      if (language === speech.language) return;
      if (messages.saveState() === 'saved') return restartIn(language);
      const offer = { label: say.changeAnyway(), take: () => restartIn(language) };
      plans.remarks.notifySubscribers({ text: say.languageWouldLose(), offer });
    },
  };
  bind(view, { chosen: chosenLabel(choice), language: select(choice) });
  for (const option of view.querySelectorAll('option')) option.lang = option.value;

  const bar = viewWithId('plans-view');
  const narrow = matchMedia(NARROW);
  const place = (): void => (narrow.matches ? bar.querySelector('.menu') : bar)?.prepend(view);
  narrow.addEventListener('change', place);
  place();
}
