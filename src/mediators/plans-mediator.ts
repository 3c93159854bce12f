import say from '#messages/plans';
import $ from 'jquery/slim';
import ko from 'knockout';
import { bind, viewWithId } from '../bindings/bind';
import { select } from '../bindings/choice';
import { focusIn } from '../bindings/helpers/focus';
import type { Formats } from '../format/formats';
import type { MessagesViewModel } from '../view-models/messages/messages-view-model';
import type { Exchange } from '../view-models/plans/exchange';
import type { PlanArrivals } from './parts/plan-arrivals';
import { downloadCsv, downloadPlan } from './parts/plan-downloads';
import type { InstallOffer } from './safekeeping-mediator';
import { shareBindings } from './sharing/share-view';

/** The menu and the link close as menus do: on Escape, on a press elsewhere, or once used. */
function closeWhenDone(panel: HTMLElement, closeMenu: () => void, closeLink: () => void): void {
  $(document)
    .on('pointerdown focusin', ({ target }) => {
      if (!$(target).closest('#plans-view details').length) closeMenu();
      if (!$(target).closest('.top').length) closeLink();
    })
    .on('keydown', ({ key }) => {
      if (key !== 'Escape') return;
      if (panel.contains(document.activeElement)) focusIn(panel, 'summary');
      closeMenu();
      closeLink();
    });
  const used = (): void => {
    if (panel.contains(document.activeElement)) focusIn(panel, 'summary');
    closeMenu();
  };
  $(panel).find('details').on('click', 'button', used).on('change', '[type=file]', used);
  $(panel).find('summary').on('click', closeLink);
}

export function mediatePlans(
  exchange: Exchange,
  messages: MessagesViewModel,
  arrivals: PlanArrivals,
  formats: Formats,
  install: InstallOffer,
): void {
  const { plans } = exchange;
  const panel = viewWithId('plans-view');
  const startEditing = (action: () => boolean) => (): void => {
    if (!action()) return;
    plans.showsMaking(true);
    focusIn(viewWithId('savings-goal-view'), '[name=goal-name]');
  };
  const backup = (): string => {
    const date = plans.lastBackup();
    return date ? say.lastBackup({ date: formats.date(date) }) : say.noBackup();
  };

  const showsMenu = ko.observable(false);
  closeWhenDone(
    panel,
    () => showsMenu(false),
    () => plans.link(null),
  );

  bind(panel, {
    menu: { open: showsMenu },
    several: { visible: () => plans.plans().length > 1 },
    switcher: select(plans.switcher),
    create: { click: startEditing(() => plans.create()) },
    duplicate: { click: startEditing(() => plans.duplicate()) },
    remove: { click: () => plans.remove() },
    ...shareBindings(exchange, panel),
    'export-plan': { click: () => downloadPlan(exchange) },
    'plan-file': { files: (chosen) => arrivals.openFiles(chosen) },
    'export-csv': {
      click: () =>
        downloadCsv(plans.openPlan(), formats.locale, (reason) =>
          messages.failure(say.csvFailed({ reason })),
        ),
    },
    print: { click: () => print() },
    install: { click: install.take, visible: install.isOpen },
    backup: { text: backup },
  });
}
