import type { ElementBindings } from '../bindings/bind';
import { radios, select } from '../bindings/choice';
import { withValue } from '../bindings/templates';
import type { LineEditor } from '../view-models/scenarios/line-editor';

export function lineEditor(editor: LineEditor): ElementBindings {
  return withValue(
    () => editor,
    () => ({
      itemButtons: withValue(
        () => !editor.hasManyItems(),
        () => ({
          item: radios(editor.item),
          label: { text: () => (editor.isDrink() ? 'Drink' : 'Item') },
        }),
      ),
      itemList: withValue(editor.hasManyItems, () => ({ item: select(editor.item) })),
      sizes: { enable: editor.hasSizes, visible: () => editor.size.options().length },
      size: radios(editor.size),
      frequency: radios(editor.frequency),
      days: { field: editor.days, enable: editor.isOther },
      per: { ...select(editor.per), enable: editor.isOther },
      perDayLabel: { text: () => (editor.isDrink() ? 'Drinks per day' : 'Times per day') },
      perDay: { field: editor.perDay },
      shots: { visible: editor.showsShots },
      extraShots: { field: editor.extraShots, enable: editor.takesShots },
    }),
  );
}
