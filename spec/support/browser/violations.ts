import axe from 'axe-core';

const WCAG = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

export async function violations(page, part = 'html') {
  await page.evaluate(axe.source);
  const results = await page.evaluate(
    ([part, runOnly]) => axe.run(part, { runOnly, resultTypes: ['violations'] }),
    [part, WCAG],
  );
  return results.violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
  );
}
