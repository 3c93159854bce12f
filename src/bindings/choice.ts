import ko from 'knockout';
import { same } from '../domain/same';
import type { Choice } from '../view-models/common/choice';
import { derived } from '../view-models/common/derived';
import { uniqueId } from './bind';
import type { ElementBindings } from './bind';
import { foreach } from './templates';

/** A choice can be refused, so the control is always told what stands afterwards. */
function chosen(choice: Choice): ko.WritableComputed<string | null> {
  const attempts = ko.observable(0);
  return ko
    .pureComputed({
      read: () => (attempts(), choice.value()),
      write(value: string | null) {
        if (typeof value === 'string') choice.choose(value);
        attempts(attempts() + 1);
      },
    })
    .extend({ notify: 'always' });
}

/** The bindings of a `<select>`. */
export function select(choice: Choice): ElementBindings {
  return {
    options: () => choice.options(),
    optionsText: 'label',
    optionsValue: 'value',
    value: chosen(choice),
    valueAllowUnset: true,
  };
}

/** The label of what is chosen, for a select that lies over its own short text. */
export function chosenLabel(choice: Choice): ElementBindings {
  return {
    text: () => choice.options().find(({ value }) => value === choice.value())?.label ?? '',
  };
}

/** The bindings of a `<template>` that holds `views/parts/chip.html`. A given name needs a form of its own. */
export function radios(choice: Choice, name = uniqueId()): ElementBindings {
  const checked = chosen(choice);
  return foreach(
    derived(() => choice.options(), same),
    ({ value, label, note = '' }) => {
      const id = note && uniqueId();
      return {
        radio: {
          checked,
          checkedValue: value,
          attr: () => ({ name, 'aria-describedby': id || false }),
        },
        label: { text: label },
        note: { text: note, attr: () => ({ id: id || false, hidden: !note }) },
      };
    },
  );
}

/** The bindings of a checkbox whose state is worked out. */
export function checkbox(
  read: () => boolean,
  write: (isChecked: boolean) => void,
): ElementBindings {
  return { checked: ko.pureComputed({ read, write }) };
}
