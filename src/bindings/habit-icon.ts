import ko from 'knockout';
import * as icons from 'lucide-static';
import { icon } from '../start/markup';
import type { HabitIcon } from '../view-models/consumption-scenarios/habit-icon';
import type { Read } from './bind';

declare module './bind' {
  interface ElementBindings {
    habitIcon?: Read<HabitIcon>;
  }
}

const ICONS: Record<HabitIcon, string> = {
  coffee: icons.Coffee,
  lunch: icons.Sandwich,
  takeaway: icons.Pizza,
  drinks: icons.Beer,
  gym: icons.Dumbbell,
  screen: icons.Tv,
  music: icons.Music,
  ride: icons.CarTaxiFront,
  smoke: icons.Cigarette,
  snack: icons.Cookie,
  hair: icons.Scissors,
  treat: icons.ShoppingBag,
  meal: icons.Utensils,
  subscription: icons.Repeat,
  service: icons.Sparkles,
  essential: icons.House,
};

ko.bindingHandlers.habitIcon = {
  update(element: HTMLElement, accessor: () => Read<HabitIcon>) {
    element.innerHTML = icon(ICONS[accessor()()]);
  },
};
