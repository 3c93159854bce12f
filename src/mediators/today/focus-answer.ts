import { viewWithId } from '../../bindings/bind';
import { focusFirstProblem, focusIn } from '../../bindings/helpers/focus';

export const todayPanel = (): HTMLElement => viewWithId('today-view');

/** An answer removes its own button, so the focus goes back to the top. False means bad input. */
export function answering(action: () => unknown): () => undefined {
  return () => {
    if (action() === false) focusFirstProblem(todayPanel());
    else focusIn(todayPanel(), 'h2');
  };
}
