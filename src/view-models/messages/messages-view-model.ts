import ko from 'knockout';
import type { SaveState } from '../../domain/plan/saved-plan';
import type { Remark } from '../common/remark';

const UNDO_DEPTH = 20;

const SAVE_PROBLEMS: Record<SaveState, string> = {
  saved: '',
  failing:
    'Changes are not being saved: this browser’s storage is full or blocked. Save the plan as a file to keep it.',
  newer:
    'The data stored here is from a newer version of this app, so it is left untouched and changes are not being saved. Reload, or use the newer version.',
};

/** Lasting notices about storage and files, and passing remarks with their Undo. */
export class MessagesViewModel {
  readonly saveState = ko.observable<SaveState>('saved');
  readonly damagedText = ko.observable('');
  readonly failure = ko.observable('');
  private readonly remarks = ko.observable<Remark[]>([]);

  saveProblem(): string {
    return SAVE_PROBLEMS[this.saveState()];
  }

  latest(): Remark | undefined {
    return this.remarks().at(-1);
  }

  /** Earlier remarks wait underneath if they can still be undone. */
  say(remark: Remark): void {
    this.remarks([...this.remarks().filter(({ undo }) => undo), remark].slice(-UNDO_DEPTH));
  }

  /** Reaches past a plain remark, which must not put the last Undo out of reach of the keyboard. */
  undo(): void {
    const remark = this.remarks().findLast(({ undo }) => undo);
    if (!remark?.undo) return;
    const problem = remark.undo();
    if (problem) this.say({ text: `That was not undone: ${problem}.` });
    else this.remarks(this.remarks().slice(0, this.remarks().indexOf(remark)));
  }

  /** Closing a plain remark uncovers the Undo beneath it; closing an Undo closes them all. */
  dismiss(): void {
    this.remarks(this.latest()?.undo ? [] : this.remarks().slice(0, -1));
  }
}
