import say from '#messages/files';
import $ from 'jquery/slim';
import { viewWithId } from '../../bindings/bind';
import { focusIn } from '../../bindings/helpers/focus';
import type { Plan } from '../../domain/plan/plan';
import { readPlanFile } from '../../storage/plan-file';
import { PLAN_FRAGMENT, isPlanFragment } from '../../storage/plan-fragment';
import { readPlanFragment } from '../../storage/share-link';
import type { Reading } from '../../read/read-amount';
import { nameOf } from '../../text/words';
import type { MessagesViewModel } from '../../view-models/messages/messages-view-model';
import type { Exchange } from '../../view-models/plans/exchange';
import type { StatementViewModel } from '../../view-models/statement/statement-view-model';

type NotOpened = (values: { problem: string }) => string;

const STATEMENT_FILE =
  /\.(csv|tsv|tab|ofx|qfx|qbo|qif|xls[xm]?|ods|html?|xml|camt|05[234]|sta|swi|(mt)?94[02]|pdf|zip)$/i;

async function holdsStatement(file: File, isOnPanel: boolean): Promise<boolean> {
  if (isOnPanel) return !/\.json$/i.test(file.name);
  if (!/\.txt$/i.test(file.name)) return STATEMENT_FILE.test(file.name);
  // Banks name their exports .txt, and a plan may have been renamed so.
  const start = await file
    .slice(0, 100)
    .text()
    .catch(() => '');
  return !/^\W*\{\W*"/.test(start);
}

/** The ways in for a plan: a chosen file, a dropped one, a link or a paste. Each adds; none overwrites. */
export class PlanArrivals {
  constructor(
    private readonly exchange: Exchange,
    private readonly messages: MessagesViewModel,
  ) {}

  async openFiles(files: File[]): Promise<void> {
    const failures: string[] = [];
    for (const file of files) {
      const notOpened: NotOpened = ({ problem }) => say.fileNotOpened({ file: file.name, problem });
      failures.push(this.take(notOpened, await readPlanFile(file)));
    }
    this.messages.failure(failures.join(' ').trim());
  }

  /** Takes a plan's JSON or a link to it, which is how a plan reaches an installed copy. */
  async openText(text: string): Promise<void> {
    const linkAt = text.startsWith('{') ? -1 : text.indexOf(PLAN_FRAGMENT);
    const reading =
      linkAt < 0
        ? await readPlanFile(new Blob([text]))
        : await readPlanFragment(text.slice(linkAt));
    this.messages.failure(this.take(say.pasteNotOpened, reading));
  }

  watchLinks(): void {
    const open = async (): Promise<void> => {
      const { hash, pathname, search } = location;
      if (!isPlanFragment(hash)) return;
      const reading = await readPlanFragment(hash);
      const failure = this.take(reading.isNewer ? say.newerLink : say.linkNotOpened, reading);
      this.messages.failure(failure);
      // Without its fragment, the address cannot add the plan again on a reload. One that could
      // open after an update, or once there is room, stays there.
      const mayOpenLater = reading.isNewer || (failure && 'value' in reading);
      if (!mayOpenLater) history.replaceState(null, '', pathname + search);
    };
    $(window).on('hashchange', open);
    void open();
  }

  /** A file may land anywhere on the page. Left to the browser, it would replace the page. */
  watchDrops(statement: StatementViewModel): void {
    $(document).on('dragover drop', async (event) => {
      const transfer = (event.originalEvent as DragEvent).dataTransfer;
      if (!transfer?.types.includes('Files')) return;
      event.preventDefault();
      if (event.type !== 'drop') return;
      const panel = viewWithId('statement-view');
      const files = [...transfer.files];
      const verdicts = await Promise.all(
        files.map((file) => holdsStatement(file, panel.contains(event.target))),
      );
      const isStatement = (file: File): boolean => !!verdicts[files.indexOf(file)];
      void this.openFiles(files.filter((file) => !isStatement(file)));
      if (!files.some(isStatement)) return;
      statement.open(files.filter(isStatement));
      panel.scrollIntoView({ block: 'nearest' });
    });
  }

  /** Returns what went wrong, or nothing. */
  private take(notOpened: NotOpened, reading: Reading<Plan>): string {
    const problem =
      'problem' in reading
        ? reading.problem
        : this.exchange.receive(reading.value, say.planAdded({ name: nameOf(reading.value.goal) }));
    if (problem) return notOpened({ problem });
    // A copy that came back is announced at the top of the page.
    focusIn(viewWithId('merge-view'), 'h2:not(:empty)');
    return '';
  }
}
