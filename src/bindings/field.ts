import InputMask from 'imask/controls/input';
import { $ } from './jquery';
import type { Marks } from '../text/money-format';
import type { TextInput } from '../view-models/common/field';
import { AmountMask } from './amount-mask';
import { uniqueId, watch } from './bind';
import type { Binding } from './bind';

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
function showProblems(input: HTMLInputElement, read: () => string): void {
  let message: HTMLElement | undefined;
  watch(input, read, (problem) => {
    if (problem) {
      message ??= Object.assign(document.createElement('p'), {
        id: uniqueId(),
        className: 'problem',
        ariaLive: 'polite',
      });
      message.textContent = problem;
      input.closest('.field')?.append(message);
      input.setAttribute('aria-describedby', message.id);
    } else {
      message?.remove();
      input.removeAttribute('aria-describedby');
    }
    input.ariaInvalid = problem ? 'true' : null;
  });
}

export function field(model: TextInput): Binding {
  return (element) => {
    const input = element as HTMLInputElement;
    const read = (): void => model.type(input.value);
    let mask: InputMask<AmountMask> | undefined;
    input.autocomplete = 'off';

    const write = (text: string): void => {
      input.value = text;
      // The mask's Ctrl+Z must not bring back text from before, which may be another plan's.
      mask?.history.clear();
      mask?.updateValue();
      mask?.updateControl();
    };
    // Writing what is there already would move the caret.
    watch(
      input,
      () => model.text(),
      write,
      (_, text) => text === input.value,
    );
    showProblems(input, () => model.message());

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
  };
}
