import InputMask from 'imask/controls/input';
import $ from 'jquery/slim';
import ko from 'knockout';
import type { Marks } from '../text/money-format';
import type { TextInput } from '../view-models/common/field';
import { AmountMask } from './amount-mask';
import { uniqueId } from './bind';

declare module './bind' {
  interface ElementBindings {
    /** A text, date or amount input, with its mask and its message. */
    field?: TextInput;
  }
}

function attachMask(input: HTMLInputElement, marks: () => Marks): InputMask<AmountMask> {
  const masked = new AmountMask(marks);
  const mask = new InputMask(input, masked);
  input.addEventListener('beforeinput', ({ inputType }) => {
    masked.isPasting = inputType !== 'insertText';
    // IMask notes the selection on key presses only, and so misplaces a paste made from a menu.
    mask._saveSelection();
  });
  return mask;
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
    let mask: InputMask<AmountMask> | undefined;
    input.autocomplete = 'off';

    const update = (): void => {
      showProblem(model.message());
      // Writing what is there already would move the caret.
      if (model.text() === input.value) return;
      input.value = model.text();
      ko.ignoreDependencies(() => {
        // The mask's Ctrl+Z must not bring back text from before, which may be another plan's.
        mask?.history.clear();
        mask?.updateValue();
        mask?.updateControl();
      });
    };
    ko.computed(update, null, { disposeWhenNodeIsRemoved: input });

    $(input)
      .on('input', read)
      .on('blur', () => model.settle())
      // The mask waits for the focus, since a long price list has over a thousand fields.
      .one('focus', () => {
        const marks = model.marks();
        if (!marks) return;
        $(input).off('input', read);
        mask = attachMask(input, () => model.marks() ?? marks).on('accept', read);
      });
  },
};
