import ko from 'knockout';
import { runJob } from '../background/run-job';
import {
  attribute,
  checkbox,
  click,
  enabled,
  files,
  message,
  shown,
  text,
} from '../bindings/basic';
import { bind, viewWithId } from '../bindings/bind';
import { each, when } from '../bindings/each';
import { field } from '../bindings/field';
import { figure } from '../bindings/figure';
import { thenFocus } from '../bindings/focus';
import type { PlansViewModel } from '../view-models/plans/plans-view-model';
import type { MerchantRow } from '../view-models/statement/merchant-row';
import type { StatementViewModel } from '../view-models/statement/statement-view-model';
import { linkPanel } from './link';
import { bindStatementFile } from './statement-file-view';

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

function bindMerchant(view: HTMLElement, row: MerchantRow, { money }: StatementViewModel): void {
  const { merchant } = row;
  bind(view, {
    merchant: attribute('data-merchant', () => merchant().name),
    tick: checkbox(
      () => row.isTicked(),
      (isTicked) => row.tick(isTicked),
    ),
    title: text(() => row.choice().name),
    costPerYear: text(() => `${money().exact(merchant().costPerYear)} a year`),
    rhythm: text(() => merchant().rhythm),
    payments: text(() => String(merchant().payments)),
    spent: text(() => money().exact(merchant().spent)),
    note: text(() => row.note()),
    naming: shown(() => row.isTicked()),
    name: field(row.name),
    group: field(row.group),
  });
}

function bindFound(view: HTMLElement, statement: StatementViewModel): void {
  bind(view, {
    merchants: each(statement.merchantRows, (merchant, row) =>
      bindMerchant(merchant, row, statement),
    ),
    more: [click(() => statement.showMoreMerchants()), shown(() => statement.hasMoreMerchants())],
    next: shown(() => statement.merchantRows().some((row) => row.isUpdate())),
    replaceOffer: shown(() => statement.offersToReplaceExample()),
    replace: checkbox(statement.replacesExample, statement.replacesExample),
    add: [
      click(() => statement.addTicked()),
      text(() => statement.addLabel()),
      enabled(() => statement.progress() === null),
    ],
  });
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
    'statement-file': files((chosen) => statement.open(chosen)),
    another: shown(hasFiles),
    moreFiles: files((chosen) => statement.include(chosen)),
    example: [
      click(thenFocus(panel, 'forget', () => statement.openExample())),
      shown(() => !hasFiles()),
    ],
    forget: [click(thenFocus(panel, 'example', () => statement.open([]))), shown(hasFiles)],
    reading: shown(() => progress() !== null),
    progress: attribute('value', () => progress() || false),
    totals: shown(() => statement.period()),
    period: text(() => statement.period()),
    'statement-payments': figure(() => total((payments) => String(payments))),
    'statement-spent': figure(() => total((_, spent) => statement.money().exact(spent))),
    files: each(statement.fileRows, bindStatementFile),
    noMerchants: shown(() => report()?.payments && !merchantRows().length),
    found: when(() => merchantRows().length > 0 && statement, bindFound),
    problem: message(statement.problem),
  });
}
