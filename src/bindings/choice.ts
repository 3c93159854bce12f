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

/** The bindings of a `<template>` that holds `views/chip.html`. */
export function radios(choice: Choice): ElementBindings {
  const [name, checked] = [uniqueId(), chosen(choice)];
  return foreach(
    derived(() => choice.options(), same),
    ({ value, label }) => ({
      radio: { checked, checkedValue: value, attr: () => ({ name }) },
      label: { text: label },
    }),
  );
}

/** The bindings of a checkbox whose state is worked out. */
export function checkbox(
  read: () => boolean,
  write: (isChecked: boolean) => void,
): ElementBindings {
  return { checked: ko.pureComputed({ read, write }) };
}
