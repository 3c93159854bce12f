import { $ } from './jquery';
import type { Choice, Option } from '../view-models/common/choice';
import { uniqueId, watch } from './bind';
import type { Binding } from './bind';

interface Control {
  list(options: Option[]): void;
  mark(value: string | null): void;
}

function selectControl(select: HTMLSelectElement): Control {
  return {
    list: (options) =>
      select.replaceChildren(...options.map(({ label, value }) => new Option(label, value))),
    mark: (value) => (value === null ? (select.selectedIndex = -1) : (select.value = value)),
  };
}

function radioControl(holder: HTMLElement): Control {
  const name = uniqueId();
  const radio = ({ label, value }: Option): HTMLElement => {
    const element = document.createElement('label');
    element.append(
      Object.assign(document.createElement('input'), { type: 'radio', name, value }),
      Object.assign(document.createElement('span'), { textContent: label }),
    );
    return element;
  };
  return {
    list: (options) => holder.replaceChildren(...options.map(radio)),
    mark(value) {
      for (const input of holder.querySelectorAll('input')) input.checked = input.value === value;
    },
  };
}

/** Fills a select with options, or any other element with radio buttons. */
export function choice(model: Choice): Binding {
  return (element) => {
    const control =
      element instanceof HTMLSelectElement ? selectControl(element) : radioControl(element);
    const mark = (): void => control.mark(model.value());
    watch(
      element,
      () => model.options(),
      (options) => {
        control.list(options);
        mark();
      },
    );
    watch(element, () => model.value(), mark);
    $(element).on('change', ({ target }) => {
      model.choose((target as HTMLInputElement).value);
      // A choice can be refused.
      mark();
    });
  };
}
