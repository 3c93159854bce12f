import $ from 'jquery/slim';
import ko from 'knockout';

/** Longer than the gap between two keys of one number. */
const PAUSE_MS = 200;

let isKeyDown = false;
$(document).on('keydown keyup focusout', 'input:not([type=range], [type=radio])', ({ type }) => {
  isKeyDown = type === 'keydown';
});

function unlessTyping(notify: () => void, timeout: number): () => void {
  let timer: number | undefined;
  return () => {
    clearTimeout(timer);
    if (isKeyDown) timer = window.setTimeout(notify, timeout);
    else ko.tasks.schedule(notify);
  };
}

/** For what is too slow to draw on every key: it follows a press at once, and typing at its pause. */
export function afterTyping<T>(read: () => T): ko.PureComputed<T> {
  return ko.pureComputed(read).extend({ rateLimit: { timeout: PAUSE_MS, method: unlessTyping } });
}
