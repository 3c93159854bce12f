import say from '#messages/statement';
import ko from 'knockout';
import { readChosenFiles } from '../background/read-chosen-files';
import { bind, viewWithId } from '../bindings/bind';
import type { Bindings } from '../bindings/bind';
import { focusIn, thenFocus } from '../bindings/helpers/focus';
import { foreach, message, withValue } from '../bindings/templates';
import { readAnswers, rememberAnswer } from '../storage/statement-answers';
import type { PlansViewModel } from '../view-models/plans/plans-view-model';
import type { GoalQuestion } from '../view-models/statement/goal-question';
import type { MerchantList } from '../view-models/statement/merchant-list';
import type { StatementViewModel } from '../view-models/statement/statement-view-model';
import { numberInWords } from '../text/language';
import { linkPanel } from './link';
import { merchantsBindings } from './parts/merchants-view';
import { statementFileBindings } from './parts/statement-file-view';
import { reviewBindings } from './parts/statement-review-view';

/** A file may be chosen from Today or dropped anywhere, far from where its results appear. */
function bringIntoView(view: HTMLElement): void {
  ko.tasks.runEarly();
  const { top } = view.getBoundingClientRect();
  if (top < 0 || top > innerHeight / 2) view.scrollIntoView();
}

function showResults(list: MerchantList, view: HTMLElement): void {
  if (list.isLong()) {
    list.showFirst(false);
    requestAnimationFrame(() => setTimeout(() => list.showFirst(true)));
  }
  bringIntoView(view);
}

/** Reads again when the files, a corrected guess, the currency or the plan's merchants change. */
function readFiles(statement: StatementViewModel, view: HTMLElement): void {
  let cancel: (() => void) | undefined;
  const shown = new WeakSet<File>();
  const fail = (problem: string): void => {
    statement.open([]);
    statement.problem(problem);
    bringIntoView(view);
  };
  statement.answers.subscribe((answer) => rememberAnswer(...answer));
  ko.computed(() => {
    const chosen = statement.files();
    const input = {
      currency: statement.money().currency,
      locale: statement.formats.locale,
      remembered: statement.remembered(),
      answers: readAnswers(),
    };
    cancel?.();
    statement.progress(chosen.length ? 0 : null);
    if (!chosen.length) return;
    cancel = readChosenFiles(chosen, input, {
      onProgress: statement.progress,
      onProblem: fail,
      onReport(report) {
        statement.show(report);
        if (chosen.some(({ file }) => !shown.has(file))) showResults(statement.list, view);
        for (const { file } of chosen) shown.add(file);
        if (statement.isLocked()) focusIn(view, '[name=statement-password]');
      },
    });
  });
}

function showAdvice(): void {
  const advice = viewWithId('ways-view');
  focusIn(advice, 'h2');
  viewWithId('savings-goal-view').scrollIntoView();
}

function goalQuestionBindings(question: GoalQuestion, form: HTMLElement): Bindings {
  const submit = (): undefined => {
    if (question.answer()) showAdvice();
    else {
      ko.tasks.runEarly();
      form.querySelector<HTMLElement>('[aria-invalid]')?.focus();
    }
  };
  return {
    form: { submit },
    name: { field: question.name },
    amount: { field: question.amount },
    months: { field: question.months },
  };
}

function passwordBindings(statement: StatementViewModel, view: HTMLElement): Bindings {
  const typed = ko.observable('');
  const submit = (): undefined => {
    if (!typed()) return;
    statement.unlock(typed());
    typed('');
    focusIn(view, '.statement-results > summary');
  };
  return { form: { submit }, 'statement-password': { textInput: typed } };
}

export function mediateStatement(statement: StatementViewModel, plans: PlansViewModel): void {
  const view = viewWithId('statement-view');
  linkPanel(statement, plans);
  readFiles(statement, view);
  // A statement may be chosen from Today or dropped anywhere, while its panel is folded away.
  statement.files.subscribe((files) => files.length && plans.showsMaking(true));

  const { report, progress, list } = statement;
  const hasFiles = (): boolean => statement.files().length > 0;
  const hasMerchants = (): boolean => list.rows().length > 0;
  const total = (write: (payments: number, spent: number) => string): string => {
    const read = report();
    return read?.period ? write(read.payments, read.spent) : say.noStatement();
  };
  const forget = (): void => {
    statement.open([]);
    focusIn(view, '[name=statement-file]');
  };
  const add = (): void => {
    if (!statement.addTicked()) return;
    if (!statement.asksForGoal()) return showAdvice();
    focusIn(view, '.goal-question [data-ref=name]');
    bringIntoView(view);
  };
  bind(view, {
    panel: {
      css: () => ({ 'in-use': hasFiles() || statement.problem() || statement.asksForGoal() }),
    },
    offer: { text: () => (hasFiles() ? say.chooseOthers() : say.offer()) },
    'statement-file': { files: (chosen) => statement.open(chosen) },
    another: { visible: hasFiles },
    moreFiles: { files: (chosen) => statement.include(chosen) },
    invitation: { visible: () => !hasFiles() },
    example: { click: thenFocus(view, 'forget', () => statement.openExample()) },
    forget: { click: forget, visible: hasFiles },
    reading: { visible: () => progress() !== null },
    progress: { attr: () => ({ value: progress() || false }) },
    cancel: {
      click() {
        statement.cancel();
        focusIn(view, '[name=statement-file]');
      },
      visible: () => statement.canCancel(),
    },
    password: withValue(
      () => statement.isLocked(),
      () => passwordBindings(statement, view),
    ),
    review: withValue(statement.isReviewing, () => reviewBindings(statement)),
    results: { visible: report, open: statement.isListOpen },
    totals: { visible: () => statement.period() },
    period: { text: () => statement.period() },
    'statement-payments': { figure: () => total(numberInWords) },
    'statement-spent': { figure: () => total((_, spent) => statement.money().exact(spent)) },
    files: foreach(statement.fileRows, statementFileBindings),
    noMerchants: { visible: () => report()?.payments && !hasMerchants() },
    found: withValue(hasMerchants, () => merchantsBindings(statement, view, add)),
    failure: message(() => (hasMerchants() ? '' : statement.problem())),
    goalQuestion: withValue(
      () => statement.asksForGoal() && statement.goalQuestion,
      goalQuestionBindings,
    ),
  });
}
