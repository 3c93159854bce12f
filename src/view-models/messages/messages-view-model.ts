import say from '#messages/plans';
import ko from 'knockout';
import type { SaveState } from '../../domain/plan/saved-plan';
import type { Remark } from '../common/remark';

const UNDO_DEPTH = 20;

/** Lasting notices about storage and files, and passing remarks with their Undo. */
export class MessagesViewModel {
  readonly saveState = ko.observable<SaveState>('saved');
  readonly damagedText = ko.observable('');
  readonly failure = ko.observable('');
  /** The remark that is on show. Its Undo outlives it. */
  readonly latest = ko.observable<Remark | undefined>();
  private undoable: Remark[] = [];

  saveProblem(): string {
    return { saved: '', failing: say.notSaving(), newer: say.newerStorage() }[this.saveState()];
  }

  say(remark: Remark): void {
    if (remark.undo) this.undoable = [...this.undoable, remark].slice(-UNDO_DEPTH);
    this.latest(remark.text ? remark : undefined);
  }

  undo(): void {
    const remark = this.undoable.at(-1);
    if (!remark?.undo) return;
    const reason = remark.undo();
    if (reason) return this.say({ text: say.notUndone({ reason }) });
    this.undoable = this.undoable.filter((other) => other !== remark);
    this.dismiss();
  }

  takeOffer(): void {
    const offer = this.latest()?.offer;
    this.dismiss();
    offer?.take();
  }

  dismiss(): void {
    this.latest(undefined);
  }
}
