import IMask from 'imask/holder';
import MaskedNumber from 'imask/masked/number';
import { pipe } from 'imask/masked/pipe';
import type { InputMask, MaskedNumberOptions } from 'imask';
import type { Marks } from '../../format/money-format';

/** The text on either side of the selection. */
interface Surroundings {
  head: string;
  tail: string;
}

/** IMask groups by threes, and has no option for lakhs. */
function numberMask({ grouped }: Marks): typeof MaskedNumber {
  if (!grouped) return MaskedNumber;
  return class extends MaskedNumber {
    override _insertThousandsSeparators(value: string): string {
      return value.replace(/^\d+/, (digits) => grouped?.(digits) ?? digits);
    }
  };
}

/**
 * Groups digits as they are typed, and never drops a character that could carry meaning. IMask's
 * number mask would turn "4,50" into 450, "-20" into 20 and "5k" into 5. So it is on the field only
 * for the edits that it cannot misread. Any other edit takes it off, and the text stays as it was
 * entered, for the amount reader to accept or explain.
 */
export class AmountMask {
  private readonly options: MaskedNumberOptions;
  private mask?: InputMask<MaskedNumberOptions>;
  private isKeyDown = false;
  private isTyping = false;
  private isExpectingEdit = false;
  /** Set while something is typed, without the mask, into a number that the mask had grouped. */
  private grouped?: Surroundings;

  constructor(
    private readonly input: HTMLInputElement,
    private readonly marks: Marks,
    private readonly onText: () => void,
  ) {
    this.options = {
      // IMask takes a class here, though its types name only `Number`.
      mask: numberMask(marks) as unknown as NumberConstructor,
      thousandsSeparator: marks.group,
      radix: marks.decimal,
      mapToRadix: [],
      scale: 100,
      min: 0,
      max: Infinity,
      normalizeZeros: false,
    };
    input.addEventListener('keydown', () => (this.isKeyDown = true));
    input.addEventListener('keyup', () => (this.isKeyDown = false));
    input.addEventListener('compositionstart', () => this.stepAside(true));
    input.addEventListener('beforeinput', (event) => this.prepareFor(event));
    input.addEventListener('input', (event) => {
      // Autofill and scripts change the text with no warning, which the mask could not follow.
      if (!this.isExpectingEdit) this.stepAside(false);
      this.isExpectingEdit = false;
      this.afterEdit((event as InputEvent).isComposing);
    });
    input.addEventListener('compositionend', () => this.afterEdit(false));
  }

  /** Also forgets the mask's own undo history. */
  takeOff(): void {
    this.mask?.destroy();
    this.mask = undefined;
  }

  private prepareFor(event: InputEvent): void {
    const { inputType, isComposing } = event;
    const wasKey = this.isKeyDown;
    this.isKeyDown = false;
    this.isExpectingEdit = true;
    if (isComposing || inputType.startsWith('history')) return;
    if (!this.isSafe(event)) return this.stepAside(inputType === 'insertText');
    // IMask notes the selection when a key goes down and when it starts, so other edits restart it.
    if (!wasKey) this.takeOff();
    this.mask ??= IMask(this.input, this.options).on('accept', this.onText);
  }

  private isSafe({ inputType, data }: InputEvent): boolean {
    if (!this.isTidy()) return false;
    const { head, tail } = this.surroundings();
    const { decimal } = this.marks;
    // With no digit left before the decimal mark, the mask would drop the mark.
    if (inputType.startsWith('deleteContent')) {
      return head.length > 1 || !tail.slice(0, 2).includes(decimal);
    }
    const isFirstDecimalMark = data === decimal && !!head && !(head + tail).includes(decimal);
    return inputType === 'insertText' && (/^\d+$/.test(data ?? '') || isFirstDecimalMark);
  }

  /** Whether the text is just as the mask would write it. */
  private isTidy(): boolean {
    const { value } = this.input;
    return pipe(value, this.options) === value && !/^0\d*\D\d{3}\D/.test(value);
  }

  private stepAside(isTyping: boolean): void {
    this.takeOff();
    this.isTyping = isTyping;
    this.grouped = isTyping && this.isTidy() ? this.surroundings() : undefined;
  }

  private afterEdit(isComposing: boolean): void {
    if (this.mask) return;
    // Rewriting the text in the middle of a composition would confuse the input method.
    if (!isComposing) this.regroup();
    this.onText();
  }

  /** A typed comma may be a decimal comma, so the commas that the mask added must make way for it. */
  private regroup(): void {
    const { input, grouped, marks } = this;
    this.grouped = undefined;
    if (!marks.group) return;
    const typed =
      grouped && input.value.slice(grouped.head.length, input.value.length - grouped.tail.length);
    if (grouped && typed?.includes(marks.group)) {
      const head = grouped.head.replaceAll(marks.group, '') + typed;
      input.value = head + grouped.tail.replaceAll(marks.group, '');
      input.setSelectionRange(head.length, head.length);
    }
    // If exactly three digits follow, that comma was grouping thousands, so the others return.
    if (this.isTyping && /^\d{4,}(\D)\d{3}$/.exec(input.value)?.[1] === marks.group) {
      input.value = pipe(input.value, this.options);
    }
  }

  private surroundings(): Surroundings {
    const { value, selectionStart, selectionEnd } = this.input;
    return { head: value.slice(0, selectionStart ?? 0), tail: value.slice(selectionEnd ?? 0) };
  }
}
