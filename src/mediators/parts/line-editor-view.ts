import type { Bindings, ElementBindings } from '../../bindings/bind';
import { radios, select } from '../../bindings/choice';
import { withValue } from '../../bindings/templates';
import type { LineEditor } from '../../view-models/consumption-scenarios/line-editor';
import type { RhythmEditor } from '../../view-models/consumption-scenarios/rhythm-editor';

/** For `views/habits/rhythm.html`. */
export function rhythmBindings(rhythm: RhythmEditor): Bindings {
  return {
    frequency: radios(rhythm.frequency),
    other: { visible: rhythm.isOther },
    days: { field: rhythm.days, enable: rhythm.isOther },
    period: withValue(rhythm.isOther, () => ({
      every: { field: rhythm.every },
      per: select(rhythm.per),
    })),
    renewal: withValue(rhythm.offersRenewal, () => ({ renews: { field: rhythm.renews } })),
  };
}

export function lineEditor(editor: LineEditor): ElementBindings {
  return withValue(
    () => editor,
    () => ({
      itemButtons: withValue(editor.hasItemButtons, () => ({
        item: radios(editor.item),
      })),
      itemList: withValue(editor.hasItemList, () => ({ item: select(editor.anyItem) })),
      sizes: { enable: editor.hasSizes, visible: () => editor.size.options().length },
      size: radios(editor.size),
      ...rhythmBindings(editor.rhythm),
      ownPrice: { visible: editor.hasOwnPrice },
      linePrice: { field: editor.price },
      perDay: { field: editor.perDay },
      shots: { visible: editor.showsShots },
      extraShots: { field: editor.extraShots, enable: editor.takesShots },
    }),
  );
}
