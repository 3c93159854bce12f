import ko from 'knockout';
import { runJob } from '../background/run-job';
import { bind, viewWithId } from '../bindings/bind';
import type { Bindings } from '../bindings/bind';
import { checkbox } from '../bindings/choice';
import { foreach, message, withValue } from '../bindings/templates';
import { thenFocus } from '../bindings/focus';
import type { PlansViewModel } from '../view-models/plans/plans-view-model';
import type { MerchantRow } from '../view-models/statement/merchant-row';
import type { StatementViewModel } from '../view-models/statement/statement-view-model';
import { linkPanel } from './link';
import { statementFileBindings } from './statement-file-view';

const NO_VALUE = 'No statement yet';

/** Reads again when the files, a corrected guess or the currency change. */
function readFiles(statement: StatementViewModel): void {
  let cancel: (() => void) | undefined;
  ko.computed(() => {
    const input = {
      files: statement.files(),
      currency: statement.money().currency,
      locale: statement.formats.locale,
    };
    cancel?.();
    statement.progress(input.files.length ? 0 : null);
    if (!input.files.length) return;
    cancel = runJob('statements', input, {
      onProgress: statement.progress,
      onResult(report) {
        statement.progress(null);
        statement.report(report);
      },
      onFailure(reason) {
        statement.open([]);
        statement.problem(`The statement could not be read: ${reason}`);
      },
    });
  });
}

function merchantBindings(row: MerchantRow, { money }: StatementViewModel): Bindings {
  const { merchant } = row;
  return {
    merchant: { attr: () => ({ 'data-merchant': merchant().name }) },
    tick: checkbox(
      () => row.isTicked(),
      (isTicked) => row.tick(isTicked),
    ),
    title: { text: () => row.choice().name },
    costPerYear: { text: () => `${money().exact(merchant().costPerYear)} a year` },
    rhythm: { text: () => merchant().rhythm },
    payments: { text: () => String(merchant().payments) },
    spent: { text: () => money().exact(merchant().spent) },
    note: { text: () => row.note() },
    naming: { visible: () => row.isTicked() },
    name: { field: row.name },
    group: { field: row.group },
  };
}

function foundBindings(statement: StatementViewModel): Bindings {
  return {
    merchants: foreach(statement.merchantRows, (row) => merchantBindings(row, statement)),
    more: {
      click: () => statement.showMoreMerchants(),
      visible: () => statement.hasMoreMerchants(),
    },
    next: { visible: () => statement.merchantRows().some((row) => row.isUpdate()) },
    replaceOffer: { visible: () => statement.offersToReplaceExample() },
    replace: { checked: statement.replacesExample },
    add: {
      click: () => statement.addTicked(),
      text: () => statement.addLabel(),
      enable: () => statement.progress() === null,
    },
  };
}

export function mediateStatement(statement: StatementViewModel, plans: PlansViewModel): void {
  linkPanel(statement, plans);
  readFiles(statement);

  const panel = viewWithId('statement-view');
  const { report, progress, merchantRows } = statement;
  const hasFiles = (): boolean => statement.files().length > 0;
  const total = (write: (payments: number, spent: number) => string): string => {
    const read = report();
    return read?.period ? write(read.payments, read.spent) : NO_VALUE;
  };
  bind(panel, {
    'statement-file': { files: (chosen) => statement.open(chosen) },
    another: { visible: hasFiles },
    moreFiles: { files: (chosen) => statement.include(chosen) },
    example: {
      click: thenFocus(panel, 'forget', () => statement.openExample()),
      visible: () => !hasFiles(),
    },
    forget: { click: thenFocus(panel, 'example', () => statement.open([])), visible: hasFiles },
    reading: { visible: () => progress() !== null },
    progress: { attr: () => ({ value: progress() || false }) },
    totals: { visible: () => statement.period() },
    period: { text: () => statement.period() },
    'statement-payments': { figure: () => total((payments) => String(payments)) },
    'statement-spent': { figure: () => total((_, spent) => statement.money().exact(spent)) },
    files: foreach(statement.fileRows, statementFileBindings),
    noMerchants: { visible: () => report()?.payments && !merchantRows().length },
    found: withValue(() => merchantRows().length > 0 && statement, foundBindings),
    problem: message(statement.problem),
  });
}
