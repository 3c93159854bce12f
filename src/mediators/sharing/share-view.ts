import say from '#messages/sharing';
import type { Bindings } from '../../bindings/bind';
import { focusIn } from '../../bindings/helpers/focus';
import { withValue } from '../../bindings/templates';
import { qrCodeOf } from '../../exports/qr-code';
import { isThisDeviceOnly, shareLink } from '../../storage/share-link';
import { derived } from '../../view-models/common/derived';
import type { Exchange } from '../../view-models/plans/exchange';
import { downloadPlan } from '../parts/plan-downloads';

/** The Share button, and the ways of sending that open under it. */
export function shareBindings(exchange: Exchange, panel: HTMLElement): Bindings {
  const { plans } = exchange;
  const isLocal = isThisDeviceOnly(location.hostname);
  const hasSheet = !isLocal && !!navigator.share;
  const link = derived(() => {
    const reading = plans.link();
    return reading && 'value' in reading ? reading.value : '';
  });
  const linkProblem = (): string => {
    const reading = plans.link();
    return reading && 'problem' in reading ? reading.problem : '';
  };
  // Closing the sheet rejects too. Either way, the link is still there to copy.
  const send = (): Promise<void> =>
    navigator.share({ title: plans.name(), url: link() }).catch(() => undefined);
  const share = async (): Promise<void> => {
    const plan = plans.openPlan();
    const reading = await shareLink(exchange.send('link'), location.href);
    if (plan === plans.openPlan()) plans.link(reading);
    focusIn(panel, '[name=share-link]');
    if (hasSheet && link()) await send();
  };
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(link());
      plans.remarks.notifySubscribers({ text: say.copied() });
    } catch {
      focusIn(panel, '[name=share-link]');
      plans.remarks.notifySubscribers({ text: say.notCopied() });
    }
  };
  const save = { click: () => downloadPlan(exchange) };

  return {
    share: { click: share },
    linkBox: { visible: link },
    localNote: withValue(
      () => isLocal && !!link(),
      () => ({ save }),
    ),
    qrCode: withValue(
      () => !isLocal && !!link() && qrCodeOf(link()),
      ({ viewBox, path }) => ({
        code: { attr: () => ({ viewBox }) },
        modules: { attr: () => ({ d: path }) },
      }),
    ),
    'share-link': {
      value: () => link(),
      event: { focus: (_, { target }) => (target as HTMLInputElement).select() },
    },
    copy: { click: copy, css: () => ({ primary: !isLocal && !hasSheet }) },
    send: { click: send, visible: () => hasSheet },
    noLink: withValue(linkProblem, (problem) => ({ text: { text: () => problem }, save })),
  };
}
