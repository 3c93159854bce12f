import say from '#messages/statement';
import ko from 'knockout';
import type { Bindings } from '../../bindings/bind';
import { checkbox, select } from '../../bindings/choice';
import { thenFocus } from '../../bindings/helpers/focus';
import { foreach, message, withValue } from '../../bindings/templates';
import type { MerchantList } from '../../view-models/statement/merchant-list';
import type { MerchantRow } from '../../view-models/statement/merchant-row';
import type { StatementViewModel } from '../../view-models/statement/statement-view-model';
import { figureSentence } from './figure-sentence';

/** A join or a split redraws the rows, so the focus goes to the list's heading. */
function editorBindings(
  row: MerchantRow,
  list: MerchantList,
  view: HTMLElement,
  editor: HTMLElement,
): Bindings {
  const [same, isJoining] = [list.joinChoice(row), ko.observable(false)];
  return {
    name: { field: row.name },
    kind: select(row.kind),
    group: { field: row.group },
    startJoin: {
      click: thenFocus(editor, 'same', () => isJoining(true)),
      visible: () => !isJoining() && list.rows().length > 1,
    },
    joining: withValue(isJoining, () => ({
      same: select(same),
      join: { click: thenFocus(view, 'heading', same.join), visible: same.value },
    })),
    parts: foreach(
      () => row.merchant().parts,
      (part) => ({
        split: {
          text: row.splitLabel(part),
          click: thenFocus(view, 'heading', () => list.split(row, part)),
        },
      }),
    ),
  };
}

function rowBindings(
  row: MerchantRow,
  { money, list }: StatementViewModel,
  view: HTMLElement,
): Bindings {
  const { merchant, isOpen } = row;
  return {
    merchant: { attr: () => ({ 'data-merchant': merchant().name }) },
    tick: {
      ...checkbox(
        () => row.isTicked(),
        (isTicked) => row.tick(isTicked),
      ),
      enable: () => !row.isLocked(),
    },
    title: { text: () => row.choice().name },
    yearly: figureSentence(
      { 'cost-per-year': () => money().exact(merchant().costPerYear) },
      (placeOf) => say.costPerYear({ cost: placeOf('cost-per-year') }),
    ),
    summary: { text: () => row.summary() },
    paid: figureSentence(
      { payments: () => `${merchant().payments}`, spent: () => money().exact(merchant().spent) },
      (placeOf) =>
        say.paidInAll({
          count: merchant().payments,
          shown: placeOf('payments'),
          spent: placeOf('spent'),
        }),
    ),
    note: { text: () => row.note() },
    rise: { text: () => row.priceRise() },
    edit: {
      click: () => isOpen(!isOpen()),
      attr: () => ({
        'aria-expanded': `${isOpen()}`,
        'aria-label': say.editNamed({ name: row.choice().name }),
      }),
    },
    editor: withValue(isOpen, (_, editor) => editorBindings(row, list, view, editor)),
  };
}

export function merchantsBindings(
  statement: StatementViewModel,
  view: HTMLElement,
  add: () => void,
): Bindings {
  const { list } = statement;
  const bindRow = (row: MerchantRow): Bindings => rowBindings(row, statement, view);
  return {
    heading: {},
    noneChangeable: { visible: () => !list.changeable().length },
    locked: { visible: () => list.rows().some((row) => row.isLocked()) },
    changeable: foreach(() => list.changeable(), bindRow),
    replaceOffer: { visible: () => list.offersToReplaceExample() },
    replace: { checked: list.replacesExample },
    'add-habits': {
      click: add,
      text: () => list.addLabel(),
      enable: () => statement.progress() === null,
    },
    problem: message(statement.problem),
    apart: { visible: () => list.setApart().length },
    setApart: foreach(() => list.setApart(), bindRow),
    more: { click: () => list.showMore(), visible: () => list.hasMore() },
  };
}
