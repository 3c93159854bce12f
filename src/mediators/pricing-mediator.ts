import say from '#messages/prices';
import { bind, viewWithId } from '../bindings/bind';
import type { Bindings } from '../bindings/bind';
import { checkbox, select } from '../bindings/choice';
import { foreach, message, note, withValue } from '../bindings/templates';
import { thenFocus } from '../bindings/helpers/focus';
import { nameOf } from '../text/words';
import type { PlansViewModel } from '../view-models/plans/plans-view-model';
import type { ItemRow } from '../view-models/pricing/item-row';
import type { PricingViewModel } from '../view-models/pricing/pricing-view-model';
import { linkPanel } from './link';

const panel = (): HTMLElement => viewWithId('coffee-pricing-view');

function itemEditorBindings(row: ItemRow, view: HTMLElement): Bindings {
  return {
    name: { field: row.name },
    group: { field: row.group },
    takesShots: checkbox(
      () => row.item().takesShots,
      (takesShots) => row.update({ takesShots }),
    ),
    sizes: foreach(row.sizes, ({ size, name, remove }) => ({
      sizeName: { field: name },
      removeSize: {
        click: thenFocus(view, 'addSize', remove),
        visible: () => row.sizes().length > 1,
        attr: () => ({ 'aria-label': say.removeNamedSize({ size: nameOf(size()) }) }),
      },
    })),
    refusal: message(row.refusal),
    addSize: { click: thenFocus(view, 'sizeName', () => row.addSize()) },
    removeItem: { click: thenFocus(panel(), 'addItem', () => row.remove()) },
  };
}

function itemBindings(row: ItemRow): Bindings {
  const title = (): string => nameOf(row.item());
  return {
    title: { text: title },
    groupName: note(() => row.item().group),
    prices: foreach(row.sizes, ({ size, price }) => ({
      size: { text: () => nameOf(size()) },
      price: {
        field: price,
        attr: () => ({
          'data-price': `${row.item().id}/${size().id}`,
          'aria-label': say.priceOf({ item: title(), size: nameOf(size()) }),
        }),
      },
    })),
    toggle: {
      click: () => row.toggle(),
      attr: () => ({
        'aria-expanded': String(row.isOpen()),
        'aria-label': say.editItem({ name: title() }),
      }),
    },
    editor: withValue(() => row.isOpen() && row, itemEditorBindings),
  };
}

export function mediatePricing(pricing: PricingViewModel, plans: PlansViewModel): void {
  linkPanel(pricing, plans);
  bind(viewWithId('currency-view'), {
    code: { text: () => pricing.state().currency },
    currency: select(pricing.currency),
  });
  bind(panel(), {
    summary: { text: () => pricing.summary() },
    items: foreach(pricing.rows, itemBindings),
    extraShot: { field: pricing.extraShot },
    addItem: { click: thenFocus(panel(), 'name', () => pricing.addItem()) },
    reset: { click: () => pricing.reset() },
    groups: foreach(pricing.groups, (group) => ({ group: { text: () => group } })),
  });
}
