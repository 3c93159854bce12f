import type { Item, Money, Plan, Prices } from '../plan/plan';
import { regularTransfer } from './balance';

/** How new prices have changed the transfer. */
export interface Repricing {
  was: Money;
  is: Money;
  /** The one item that did it, and whether it is dearer. Absent if there are several. */
  cause?: { item: Item; isDearer: boolean };
}

function atOldPrices(item: Item, old: Prices): Item {
  const sizes = old.items.find(({ id }) => id === item.id)?.sizes ?? [];
  return {
    ...item,
    sizes: item.sizes.map((size) => sizes.find(({ id }) => id === size.id) ?? size),
  };
}

const allSizes = ({ sizes }: Item): Money => sizes.reduce((sum, { price }) => sum + price, 0);

export function repricing(plan: Plan, old: Prices): Repricing | undefined {
  const { prices } = plan;
  if (prices === old) return undefined;
  const transferAt = (items: Item[], extraShot = prices.extraShot): Money =>
    regularTransfer({ ...plan, prices: { items, extraShot } });
  const oldItems = prices.items.map((item) => atOldPrices(item, old));
  const [was, is] = [transferAt(oldItems, old.extraShot), regularTransfer(plan)];
  if (was === is) return undefined;
  const causes = prices.items.flatMap((item, index) => {
    const oldItem = oldItems[index] as Item;
    const rise = allSizes(item) - allSizes(oldItem);
    const matters = rise && transferAt(prices.items.with(index, oldItem)) !== is;
    return matters ? { item, isDearer: rise > 0 } : [];
  });
  return { was, is, ...(causes.length === 1 && { cause: causes[0] }) };
}
