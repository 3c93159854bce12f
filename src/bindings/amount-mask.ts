import ChangeDetails from 'imask/core/change-details';
import type { Direction } from 'imask/core/utils';
import Masked from 'imask/masked/base';
import type { AppendFlags } from 'imask/masked/base';
import MaskedNumber from 'imask/masked/number';
import type { Marks } from '../text/money-format';

/**
 * Groups digits as they are typed, and never drops a character that could carry meaning. IMask's
 * number mask alone turns "4,50" into 450 and "-20" into 20, so it is given only the edits that it
 * cannot misread. The rest stay as entered, for the amount reader to accept or explain.
 */
export class AmountMask extends Masked {
  declare overwrite: undefined;
  declare eager: undefined;
  declare skipInvalid: undefined;
  declare autofix: undefined;

  /** Set before each edit. Text that arrives whole is the person's own and is never filtered. */
  isPasting = false;

  constructor(private readonly marks: () => Marks) {
    super({});
  }

  override splice(
    start: number,
    deleteCount: number,
    inserted = '',
    direction?: Direction,
    flags?: AppendFlags,
  ): ChangeDetails {
    const { group, decimal } = this.marks();
    const isKey = inserted.length === 1 && !this.isPasting;
    if (isKey && /\p{L}/u.test(inserted)) return new ChangeDetails();

    const [head, tail] = [this.value.slice(0, start), this.value.slice(start + deleteCount)];
    const number = new MaskedNumber({
      thousandsSeparator: group,
      radix: decimal,
      mapToRadix: [],
      scale: 100,
      min: 0,
      max: Infinity,
      normalizeZeros: false,
    });
    number.value = this.value;
    const isTidy = number.value === this.value && !/^0\d*\D\d{3}\D/.test(this.value);
    const isFirstDecimalMark = inserted === decimal && !(head + tail).includes(decimal) && !!head;
    const wouldLoseFraction = !head && !inserted && tail.startsWith(decimal);
    if (isTidy && !wouldLoseFraction && (/^\d*$/.test(inserted) || isFirstDecimalMark)) {
      const details = number.splice(start, deleteCount, inserted, direction, flags);
      this._value = number.value;
      return details;
    }

    // A typed comma may be a decimal one, so the commas that the mask added must make way.
    const isOwnMark = isTidy && isKey && inserted === group;
    const bare = (text: string): string => (isOwnMark ? text.replaceAll(group, '') : text);
    this._value = bare(head) + inserted + bare(tail);
    const details = new ChangeDetails({ inserted, rawInserted: inserted });
    details.tailShift = bare(head).length - head.length;

    // Three digits later it proves to be a group mark after all.
    const [, lead, mark] = /^(\d{4,})(\D)\d{3}$/.exec(this._value) ?? [];
    if (isKey && lead && mark === group) {
      number.value = this._value;
      details.tailShift += number.value.length - this._value.length;
      this._value = number.value;
    }
    return details;
  }
}
