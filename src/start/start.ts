/** Resolves once the parser is past an element, so that all of its text is there. */
function parsed(id: string): Promise<void> {
  return new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (!document.getElementById(id)?.nextElementSibling) return;
      observer.disconnect();
      resolve();
    });
    observer.observe(document.body, { childList: true });
  });
}

/** A stage arrives as inert text, so that the browser need not compile it before it paints. */
function run(id: string): void {
  const text = document.getElementById(id)?.textContent;
  document.head.append(Object.assign(document.createElement('script'), { text }));
}

async function start(): Promise<void> {
  const wholePage = new Promise((resolve) => addEventListener('DOMContentLoaded', resolve));
  await parsed('main-source');
  run('main-source');
  await wholePage;
  run('rest-of-page-source');
}

void start();
