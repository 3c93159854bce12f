import { enabled, shown, text } from '../bindings/basic';
import { bind } from '../bindings/bind';
import type { Binding } from '../bindings/bind';
import { choice } from '../bindings/choice';
import { when } from '../bindings/each';
import { field } from '../bindings/field';
import type { LineEditor } from '../view-models/scenarios/line-editor';

function bindLineEditor(view: HTMLElement, editor: LineEditor): void {
  const item = choice(editor.item);
  bind(view, {
    itemButtons: when(
      () => !editor.hasManyItems(),
      (buttons) =>
        bind(buttons, { item, label: text(() => (editor.isDrink() ? 'Drink' : 'Item')) }),
    ),
    itemList: when(editor.hasManyItems, (list) => bind(list, { item })),
    sizes: [enabled(editor.hasSizes), shown(() => editor.size.options().length)],
    size: choice(editor.size),
    frequency: choice(editor.frequency),
    days: [field(editor.days), enabled(editor.isOther)],
    per: [choice(editor.per), enabled(editor.isOther)],
    perDayLabel: text(() => (editor.isDrink() ? 'Drinks per day' : 'Times per day')),
    perDay: field(editor.perDay),
    shots: shown(editor.showsShots),
    extraShots: [field(editor.extraShots), enabled(editor.takesShots)],
  });
}

export function lineEditor(editor: LineEditor): Binding {
  return when(() => editor, bindLineEditor);
}
