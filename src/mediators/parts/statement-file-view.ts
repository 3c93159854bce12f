import { viewWithId } from '../../bindings/bind';
import type { Bindings, ElementBindings } from '../../bindings/bind';
import { select } from '../../bindings/choice';
import { focusIn } from '../../bindings/helpers/focus';
import { foreach, message, note, withValue } from '../../bindings/templates';
import type { Question } from '../../statements/report';
import type { FileRow } from '../../view-models/statement/file-row';

function tableRows<T>(rows: () => T[], cellsOf: (row: T) => string[]): ElementBindings {
  return foreach(rows, (row) => ({
    cells: foreach(
      () => cellsOf(row),
      (text) => ({ text: { text } }),
    ),
  }));
}

function questionBindings(question: Question, file: FileRow): Bindings {
  return {
    text: { text: () => `${file.report().name}: ${question.text}` },
    example: note(() => question.example ?? ''),
    answers: foreach(
      () => question.options,
      ({ label, value }) => ({
        answer: {
          text: label,
          click() {
            file.answer(value);
            focusIn(viewWithId('statement-view'), 'h2');
          },
        },
      }),
    ),
  };
}

export function statementFileBindings(file: FileRow): Bindings {
  return {
    refusal: message(() => file.refusal()),
    question: withValue(
      () => file.report().question,
      (question) => questionBindings(question, file),
    ),
    warnings: foreach(
      () => file.warnings(),
      (text) => ({ text: { text } }),
    ),
    assurance: note(() => file.assurance()),
    fold: { visible: () => file.settings().length },
    summary: { text: () => file.summary() },
    settings: foreach(file.settings, ({ label, choice }) => ({
      label: { text: label },
      setting: select(choice),
    })),
    sampleTable: { visible: () => file.sample().length },
    sample: tableRows(
      () => file.sample(),
      (cells) => cells,
    ),
    leftOutTable: { visible: () => file.leftOut().length },
    leftOut: tableRows(
      () => file.leftOut(),
      ({ line, text, reason }) => [String(line), text, reason],
    ),
    moreLeftOut: { click: () => file.showMoreLeftOut(), visible: () => file.hasMoreLeftOut() },
  };
}
