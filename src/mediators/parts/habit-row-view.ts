import say from '#messages/habits';
import type { Bindings, ElementBindings } from '../../bindings/bind';
import { chosenLabel, radios, select } from '../../bindings/choice';
import { focusIn } from '../../bindings/helpers/focus';
import { keepingInPlace } from '../../bindings/helpers/hold-still';
import { foreach, note, toggle, withValue } from '../../bindings/templates';
import type { Choice } from '../../view-models/common/choice';
import type { HabitControl } from '../../view-models/consumption-scenarios/habit-control';
import { iconOf } from '../../view-models/consumption-scenarios/habit-icon';
import type { HabitRow } from '../../view-models/consumption-scenarios/habit-row';
import type { WayLines } from '../../view-models/consumption-scenarios/way-lines';
import { lineEditor } from './line-editor-view';

/** What a row needs from its panel's mediator. */
export interface RowSetting {
  wayIndex(): number | false;
  afterRemoval(): void;
}

function nowBindings(row: HabitRow, view: HTMLElement, { afterRemoval }: RowSetting): Bindings {
  const { editor, showsEverything } = row;
  const remove = { click: () => (row.remove(), afterRemoval()) };
  return {
    toggle: toggle(row.isOpen),
    icon: { habitIcon: () => iconOf(editor.current(), row.currentKind()) },
    title: { text: () => row.title() },
    summary: { text: () => row.summary() },
    quick: withValue(
      () => row.isOpen() && !showsEverything(),
      () => ({
        hasItems: { visible: () => editor.item.options().length > 1 },
        itemName: chosenLabel(editor.item),
        item: select(editor.item),
        hasSizes: { visible: editor.hasSizes },
        sizeName: chosenLabel(editor.size),
        size: select(editor.size),
        price: { field: editor.price },
        perDayName: chosenLabel(row.perDay),
        perDay: select(row.perDay),
        rhythmName: chosenLabel(row.rhythm),
        rhythm: select(row.rhythm),
        more: { click: () => (showsEverything(true), focusIn(view, '[data-ref=name]')) },
        remove,
      }),
    ),
    everything: withValue(
      () => row.isOpen() && showsEverything(),
      () => ({
        name: { field: row.name },
        editor: lineEditor(editor),
        kind: select(row.kind),
        attachment: select(row.attachment),
        owner: { field: row.owner },
        done: { click: () => (showsEverything(false), focusIn(view, '[data-ref=toggle]')) },
        remove,
      }),
    ),
  };
}

function fullEditorBindings(lines: WayLines, view: HTMLElement): Bindings {
  const act = (action: () => void): ElementBindings => ({
    click: () => (action(), focusIn(view, '[data-ref=showFullEditor]')),
  });
  return {
    lines: foreach(lines.editors, ({ editor, remove }) => ({
      editor: lineEditor(editor),
      removeLine: act(remove),
    })),
    extraDays: note(() => lines.extraDaysNote()),
    split: { ...act(() => lines.split()), visible: () => lines.canSplit() },
    keep: { ...act(() => lines.keep()), visible: () => lines.isChanged() },
  };
}

function standInInWords(control: HabitControl): string {
  const name = control.standIn.name();
  if (name) return say.elseStandIn({ name });
  return control.isAsNow() ? say.swap() : say.elseNothing();
}

function wayBindings(row: HabitRow, view: HTMLElement, { wayIndex }: RowSetting): Bindings {
  const { control, wayLines } = row;
  const { standIn } = control;
  const isSimple = (): boolean => !!control.setting() && !wayLines.isOpen();
  const isKeepOrCancel = (): boolean => isSimple() && control.scale() === 'keep-or-cancel';
  // A choice changes the cards and the answer, which on a phone lie above it.
  const steadily = (choice: Choice): Choice => ({
    ...choice,
    choose: (value) => keepingInPlace(view, () => choice.choose(value)),
  });
  return {
    way: {
      attr: () => ({
        'data-scenario': wayIndex(),
        'aria-label': say.habitInWay({ habit: row.title() }),
      }),
      css: () => ({ unchanged: control.setting() && control.isAsNow() }),
    },
    keepOrCancel: withValue(isKeepOrCancel, () => ({
      choices: radios(steadily(control.keep), 'keep'),
    })),
    howOften: note(() =>
      isKeepOrCancel() ? '' : isSimple() ? control.howOften() : control.inWords(),
    ),
    standInList: withValue(
      () => isSimple() && !row.isOpen() && standIn.isOffered(),
      () => ({
        standInName: { text: () => standInInWords(control) },
        standIn: select(steadily(standIn.any)),
      }),
    ),
    saves: { text: () => control.savingInWords(), css: () => ({ dearer: control.saving() < 0 }) },
    slider: withValue(
      () => isSimple() && !isKeepOrCancel(),
      () => ({
        'how-often': {
          slider: {
            position: control.position,
            last: () => control.notches().length - 1,
            move: (position, gesture) => control.move(position, gesture),
          },
          attr: () => ({
            'aria-label': say.howOftenFor({ habit: row.title() }),
            'aria-valuetext': control.spokenValue(),
          }),
        },
      }),
    ),
    standIns: withValue(
      () => isSimple() && row.isOpen() && standIn.isOffered(),
      () => ({
        items: radios(
          steadily({
            ...standIn.item,
            value: () => (control.isAsNow() ? null : standIn.item.value()),
          }),
        ),
        hasSizes: { visible: () => standIn.hasSizes() },
        sizes: radios(steadily(standIn.size)),
        hasPrice: { visible: () => standIn.hasOwnPrice() },
        price: { field: standIn.price },
      }),
    ),
    fullEditor: withValue(wayLines.isOpen, () => fullEditorBindings(wayLines, view)),
    showFullEditor: {
      ...toggle(wayLines.isOpen),
      visible: () => !isSimple() || row.isOpen(),
    },
  };
}

export function habitRowBindings(row: HabitRow, view: HTMLElement, setting: RowSetting): Bindings {
  return {
    row: { attr: () => ({ 'data-habit': row.habit().id }), css: () => ({ open: row.isOpen() }) },
    ...nowBindings(row, view, setting),
    ...wayBindings(row, view, setting),
  };
}
