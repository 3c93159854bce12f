import { Formats } from '../../src/format/formats';
import { firstVisit } from './plans';

export const today = () => '2027-01-04';

/** A panel's view model with nothing linked to it, and a record of what it told the world. */
export function alone(ViewModel, plan = firstVisit(), now = today) {
  const panel = new ViewModel(plan, new Formats('en-US'), now);
  const told = { undoMessages: [], remarks: [] };
  panel.edits.subscribe(({ undoMessage }) => undoMessage && told.undoMessages.push(undoMessage));
  panel.remarks.subscribe((text) => told.remarks.push(text));
  return [panel, told];
}

export const labelsOf = (choice) => choice.options().map(({ label }) => label);

export function chooseLabel(choice, label) {
  choice.choose(choice.options().find((option) => option.label === label).value);
}
