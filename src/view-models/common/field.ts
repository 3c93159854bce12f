import say from '#messages/fields';
import ko from 'knockout';
import type { Marks } from '../../format/money-format';
import type { Codec } from './codecs';

interface Draft<T> {
  text: string;
  problem: string;
  /** The value from before the field was entered, once good text has replaced it. */
  replaced?: T | null;
  /** What the field stood for when this was typed. Once that changes, the draft is out of date. */
  basis: string;
}

/** What a binding needs of a field, whatever its value's type. */
export interface TextInput {
  text(): string;
  message(): string;
  marks(): Marks | undefined;
  type(text: string): void;
  settle(): void;
}

/**
 * Text being typed for a value. Good text takes effect at once. Bad text leaves the value from
 * before the field was entered, so that a refused 1200 does not leave its own 120 in force.
 */
export class Field<T> implements TextInput {
  private draft?: Draft<T>;
  private isInForm = false;
  private readonly version = ko.observable(0);

  /** `resets` changes when drafts must go although the value may be the same, as on Undo. */
  constructor(
    private readonly codec: () => Codec<T>,
    private readonly get: () => T | null,
    private readonly set: (value: T) => void,
    private readonly resets: () => unknown,
  ) {}

  text(): string {
    return this.currentDraft()?.text ?? this.shown();
  }

  problem(): string {
    return this.currentDraft()?.problem ?? '';
  }

  /** The problem, with the number that the figures are still based on. */
  message(): string {
    const isUsingNumber = this.problem() && this.marks() && !this.isInForm;
    return isUsingNumber
      ? say.stillUsing({ problem: this.problem(), value: this.shown() })
      : this.problem();
  }

  /** For a value that takes effect only when a button is pressed. */
  inForm(): this {
    this.isInForm = true;
    return this;
  }

  marks(): Marks | undefined {
    return this.codec().marks;
  }

  type(text: string): void {
    const reading = this.codec().read(text);
    const { replaced } = this.currentDraft() ?? {};
    if ('value' in reading) {
      const before = replaced === undefined ? this.get() : replaced;
      this.set(reading.value);
      this.setDraft({ text, problem: '', replaced: before, basis: this.basis() });
    } else {
      if (replaced !== undefined && replaced !== null) this.set(replaced);
      this.setDraft({ text, problem: reading.problem, basis: this.basis() });
    }
  }

  /** On Enter or on leaving the field, good text is written the usual way, which shows how it was read. */
  settle(): void {
    if (this.draft && !this.problem()) this.setDraft();
  }

  /** For forms with a button: reads what is there, even if untouched, and says if it is good. */
  confirm(): boolean {
    const text = this.text();
    this.settle();
    this.type(text);
    return !this.problem();
  }

  setDraft(draft?: Draft<T>): void {
    this.draft = draft;
    this.version(this.version() + 1);
  }

  private shown(): string {
    const value = this.get();
    return value === null ? '' : this.codec().show(value);
  }

  private basis(): string {
    return `${this.resets()} ${this.shown()}`;
  }

  private currentDraft(): Draft<T> | undefined {
    this.version();
    if (this.draft && this.draft.basis !== this.basis()) this.draft = undefined;
    return this.draft;
  }
}
