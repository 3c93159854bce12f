import { click, message, shown, text } from '../bindings/basic';
import { bind, viewWithId } from '../bindings/bind';
import type { Binding } from '../bindings/bind';
import { choice } from '../bindings/choice';
import { each, when } from '../bindings/each';
import { focusIn } from '../bindings/focus';
import type { Question } from '../statements/report';
import type { FileRow } from '../view-models/statement/file-row';

function tableRows<T>(rows: () => T[], cellsOf: (row: T) => string[]): Binding {
  return each(rows, (view, row) =>
    bind(view, {
      cells: each(
        () => cellsOf(row),
        (cell, value) => bind(cell, { text: text(() => value) }),
      ),
    }),
  );
}

function bindQuestion(view: HTMLElement, question: Question, file: FileRow): void {
  bind(view, {
    text: text(() => `${file.report().name}: ${question.text}`),
    answers: each(
      () => question.options,
      (button, { label, value }) =>
        bind(button, {
          answer: [
            text(() => label),
            click(() => {
              file.answer(value);
              focusIn(viewWithId('statement-view'), 'h2');
            }),
          ],
        }),
    ),
  });
}

export function bindStatementFile(view: HTMLElement, file: FileRow): void {
  bind(view, {
    refusal: message(() => file.refusal()),
    question: when(
      () => file.report().question,
      (box, question) => bindQuestion(box, question, file),
    ),
    currencyNote: message(() => file.report().currencyNote ?? ''),
    fold: shown(() => file.settings().length),
    summary: text(() => file.summary()),
    settings: each(file.settings, (setting, row) =>
      bind(setting, { label: text(row.label), setting: choice(row.choice) }),
    ),
    sampleTable: shown(() => file.sample().length),
    sample: tableRows(
      () => file.sample(),
      (cells) => cells,
    ),
    leftOutTable: shown(() => file.leftOut().length),
    leftOut: tableRows(
      () => file.leftOut(),
      ({ line, text, reason }) => [String(line), text, reason],
    ),
    moreLeftOut: [click(() => file.showMoreLeftOut()), shown(() => file.hasMoreLeftOut())],
  });
}
