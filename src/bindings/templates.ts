import type ko from 'knockout';
import { byIndex, derived, keyedRows, sameEntries } from '../view-models/common/derived';
import { bind } from './bind';
import type { Bindings, ElementBindings, Read } from './bind';

type Inside<T> = (row: T, view: HTMLElement) => Bindings;

/** Knockout's `foreach` on a `<template>`, with typed bindings for each copy of its one element. */
export function foreach<T>(rows: Read<T[]>, inside: Inside<T>): ElementBindings {
  const afterRender = ([node]: Node[], row: T): void =>
    bind(node as HTMLElement, inside(row, node as HTMLElement));
  return { template: { foreach: derived(rows, sameEntries), afterRender } };
}

/** Rows that keep their elements while their contents change. */
export function inPlace<T>(entries: () => T[]): () => (() => T)[] {
  return keyedRows(entries, byIndex, (entry) => entry);
}

/** As Knockout's `with`: the `<template>` is drawn while there is a value, and anew for another. */
export function withValue<T>(
  read: Read<T | false | null | undefined>,
  inside: Inside<T>,
): ElementBindings {
  return foreach(() => {
    const value = read();
    return value ? [value] : [];
  }, inside);
}

/** A `<template>` that is added along with its text, which makes a screen reader say an alert. */
export function message(read: Read<string>): ElementBindings {
  return withValue(read, (text) => ({ text: { text } }));
}

/** Text that takes no room while there is none. */
export function note(text: Read<string>): ElementBindings {
  return { text, visible: text };
}

/** A button that shows and hides something. */
export function toggle(
  isOpen: ko.Observable<boolean> | ko.WritableComputed<boolean>,
): ElementBindings {
  return { click: () => isOpen(!isOpen()), attr: () => ({ 'aria-expanded': String(isOpen()) }) };
}
