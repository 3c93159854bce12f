import { viewWithId } from '../../bindings/bind';
import type { Bindings, ElementBindings } from '../../bindings/bind';
import { select } from '../../bindings/choice';
import { focusIn } from '../../bindings/helpers/focus';
import { foreach, message, note, withValue } from '../../bindings/templates';
import type { Confirmation, Question } from '../../statements/report';
import type { FileRow } from '../../view-models/statement/file-row';

function tableRows(rows: () => string[][]): ElementBindings {
  return foreach(rows, (cells) => ({
    cells: foreach(
      () => cells,
      (text) => ({ text: { text } }),
    ),
  }));
}

const focusResults = (): void =>
  focusIn(viewWithId('statement-view'), '.statement-results > summary');

function questionBindings(question: Question, file: FileRow): Bindings {
  return {
    text: { text: () => file.aboutFile(question.text) },
    answers: foreach(
      () => file.answers(question),
      ({ label, value, row }) => ({
        example: note(() => row),
        answer: {
          attr: () => ({ value }),
          text: label,
          click() {
            file.answer(value);
            focusResults();
          },
        },
      }),
    ),
  };
}

function confirmationBindings({ key, rows }: Confirmation, file: FileRow): Bindings {
  return {
    text: { text: () => file.whyConfirm() },
    total: { text: () => file.totalOf(rows) },
    rows: tableRows(() => file.cellsOf(rows)),
    confirm: {
      click() {
        file.actions.confirm(key);
        focusResults();
      },
    },
    leaveOut: {
      click() {
        file.actions.leaveOut();
        focusIn(viewWithId('statement-view'), '[name=statement-file]');
      },
    },
  };
}

export function statementFileBindings(file: FileRow): Bindings {
  return {
    file: { attr: () => ({ 'data-file': file.report().name }) },
    refusal: message(() => file.refusal()),
    question: withValue(
      () => file.report().question,
      (question) => questionBindings(question, file),
    ),
    confirmation: withValue(
      () => file.toConfirm(),
      (confirmation) => confirmationBindings(confirmation, file),
    ),
    warnings: foreach(
      () => file.warnings(),
      (text) => ({ text: { text } }),
    ),
    assurance: note(() => file.assurance()),
    fold: { visible: () => file.settings().length },
    summary: { text: () => file.summary() },
    settings: foreach(file.settings, ({ id, label, choice }) => ({
      label: { text: label },
      setting: { ...select(choice), attr: () => ({ 'data-setting': id }) },
    })),
    sampleTable: { visible: () => file.sample().length },
    rows: tableRows(() => file.sample()),
    leftOutTable: { visible: () => file.leftOut().length },
    leftOut: tableRows(() => file.leftOut()),
    moreLeftOut: { click: () => file.showMoreLeftOut(), visible: () => file.hasMoreLeftOut() },
  };
}
