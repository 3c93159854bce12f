import ko from 'knockout';

interface InstallPrompt extends Event {
  prompt(): Promise<unknown>;
}

/** Whether this page is an installed copy, and whether it can become one. */
export class Installation {
  readonly isInstalled =
    matchMedia('(display-mode: standalone)').matches || !!Reflect.get(navigator, 'standalone');
  /** Only Apple's browsers have this property, and only they give an installed copy its own storage. */
  readonly hasOwnStorage = 'standalone' in navigator;
  /** Every browser on an iPhone is Safari inside. Chromium also calls itself Safari. */
  readonly isSafari =
    this.hasOwnStorage || /^(?!.*(Chrom|Android)).*Safari\//.test(navigator.userAgent);
  /** Set once the manifest and the service worker are known to be there. */
  readonly isPossible = ko.observable(false);
  private offer?: InstallPrompt;

  constructor() {
    addEventListener('beforeinstallprompt', (event) => {
      // The browser's own banner would interrupt a first visit.
      event.preventDefault();
      this.offer = event as InstallPrompt;
    });
    addEventListener('appinstalled', () => this.isPossible(false));
  }

  canInstall(): boolean {
    return this.isPossible() && !this.isInstalled;
  }

  /** Opens the browser's own dialog. False where there is none, and the person must use its menu. */
  prompt(): boolean {
    const { offer } = this;
    this.offer = undefined;
    offer?.prompt().catch(() => undefined);
    return !!offer;
  }
}
