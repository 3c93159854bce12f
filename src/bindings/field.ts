import $ from 'jquery/slim';
import ko from 'knockout';
import type { TextInput } from '../view-models/common/field';
import { AmountMask } from './helpers/amount-mask';
import { uniqueId } from './bind';

declare module './bind' {
  interface ElementBindings {
    /** A text, date or amount input, with its mask and its message. */
    field?: TextInput;
  }
}

/** The message goes beside the label, not in it, where it would become part of the field's name. */
function problemWriter(input: HTMLInputElement): (problem: string) => void {
  let message: HTMLElement | undefined;
  return (problem) => {
    if (problem) {
      message ??= Object.assign(document.createElement('p'), {
        id: uniqueId(),
        className: 'problem',
        ariaLive: 'polite',
      });
      if (message.textContent !== problem) message.textContent = problem;
      if (!message.isConnected) input.closest('.field')?.append(message);
      input.setAttribute('aria-describedby', message.id);
    } else if (message?.isConnected) {
      message.remove();
      input.removeAttribute('aria-describedby');
    }
    input.ariaInvalid = problem ? 'true' : null;
  };
}

ko.bindingHandlers.field = {
  init(input: HTMLInputElement, accessor: () => TextInput) {
    const model = accessor();
    const read = (): void => model.type(input.value);
    const showProblem = problemWriter(input);
    let mask: AmountMask | undefined;
    input.autocomplete = 'off';

    // On a slow device the markup is there to be typed into before it is bound.
    if (input.value !== input.defaultValue && input.value !== model.text()) read();

    const update = (): void => {
      showProblem(model.message());
      // Writing what is there already would move the caret.
      if (model.text() === input.value) return;
      // The mask's Ctrl+Z must not bring back text from before, which may be another plan's.
      mask?.takeOff();
      input.value = model.text();
    };
    ko.computed(update, null, { disposeWhenNodeIsRemoved: input });

    const addMask = (): void => {
      const marks = model.marks();
      if (!marks) return;
      $(input).off('input', read);
      mask = new AmountMask(input, marks, read);
    };
    $(input)
      .on('input', read)
      .on('blur', () => model.settle())
      .on('keydown', ({ key }) => void (key === 'Enter' && model.settle()));
    // The mask waits for the focus, since a long price list has over a thousand fields.
    if (input === document.activeElement) addMask();
    else $(input).one('focus', addMask);
  },
};
