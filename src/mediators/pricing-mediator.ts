import ko from 'knockout';
import {
  attribute,
  checkbox,
  click,
  expanded,
  message,
  note,
  shown,
  text,
  unfolded,
} from '../bindings/basic';
import { bind, viewWithId } from '../bindings/bind';
import { choice } from '../bindings/choice';
import { each, when } from '../bindings/each';
import { field } from '../bindings/field';
import { thenFocus } from '../bindings/focus';
import { nameOf } from '../text/words';
import type { PlansViewModel } from '../view-models/plans/plans-view-model';
import type { ItemRow } from '../view-models/pricing/item-row';
import type { PricingViewModel } from '../view-models/pricing/pricing-view-model';
import { linkPanel } from './link';

const panel = (): HTMLElement => viewWithId('coffee-pricing-view');

function bindItemEditor(view: HTMLElement, row: ItemRow): void {
  bind(view, {
    name: field(row.name),
    group: field(row.group),
    takesShots: checkbox(
      () => row.item().takesShots,
      (takesShots) => row.update({ takesShots }),
    ),
    sizes: each(row.sizes, (sizeView, { size, name, remove }) =>
      bind(sizeView, {
        sizeName: field(name),
        removeSize: [
          click(thenFocus(view, 'addSize', remove)),
          shown(() => row.sizes().length > 1),
          attribute('aria-label', () => `Remove size ${nameOf(size())}`),
        ],
      }),
    ),
    refusal: message(row.refusal),
    addSize: click(thenFocus(view, 'sizeName', () => row.addSize())),
    removeItem: click(thenFocus(panel(), 'addItem', () => row.remove())),
  });
}

function bindItem(view: HTMLElement, row: ItemRow): void {
  const title = (): string => nameOf(row.item());
  bind(view, {
    title: text(title),
    groupName: note(() => row.item().group),
    prices: each(row.sizes, (priceView, { size, price }) =>
      bind(priceView, {
        size: text(() => nameOf(size())),
        price: [
          field(price),
          attribute('data-price', () => `${row.item().id}/${size().id}`),
          attribute('aria-label', () => `${title()} ${nameOf(size())} price`),
        ],
      }),
    ),
    toggle: [
      click(() => row.toggle()),
      expanded(row.isOpen),
      attribute('aria-label', () => `Edit ${title()}`),
    ],
    editor: when(() => row.isOpen() && row, bindItemEditor),
  });
}

export function mediatePricing(pricing: PricingViewModel, plans: PlansViewModel): void {
  linkPanel(pricing, plans);
  const showsList = ko.observable(pricing.startsOpen());
  plans.openId.subscribe(() => showsList(pricing.startsOpen()));
  bind(panel(), {
    currency: choice(pricing.currency),
    fold: unfolded(showsList),
    summary: text(() => pricing.summary()),
    items: each(pricing.rows, bindItem),
    extraShot: field(pricing.extraShot),
    addItem: click(thenFocus(panel(), 'name', () => pricing.addItem())),
    reset: click(() => pricing.reset()),
    groups: each(pricing.groups, (view, group) => bind(view, { group: text(() => group) })),
  });
}
