/** The words that can be seen, and the sizes of their type. */
export const shownText = (page) =>
  page.evaluate(() => {
    const [words, sizes] = [[], new Set()];
    const note = (element, text) => {
      const { width, height } = element.getBoundingClientRect();
      const { fontSize, color } = getComputedStyle(element);
      const isInked = width > 1 && height > 1 && color !== 'rgba(0, 0, 0, 0)';
      if (!text.trim() || !isInked || !element.checkVisibility({ visibilityProperty: true }))
        return;
      words.push(...text.trim().split(/\s+/));
      sizes.add(fontSize);
    };
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    while (walker.nextNode()) note(walker.currentNode.parentElement, walker.currentNode.data);
    for (const input of document.querySelectorAll('input:not([type])'))
      note(input, input.value || input.placeholder);
    return { words, sizes: [...sizes] };
  });

/** What reaches past the side of the screen, or past its own box. */
export const cutOff = (page) =>
  page.evaluate(() =>
    [
      ...document.querySelectorAll(
        'body *:not(option, .unseen, .unseen *, .worded, input, select, svg *)',
      ),
    ]
      .filter(
        (element) =>
          element.checkVisibility({ visibilityProperty: true }) && !element.closest('.scroller'),
      )
      .filter((element) => {
        const { left, right, width } = element.getBoundingClientRect();
        const isClipped =
          getComputedStyle(element).overflowX !== 'visible' && element.scrollWidth > width + 1;
        return width && (left < 0 || right > innerWidth + 0.5 || isClipped);
      })
      .map((element) => element.outerHTML.slice(0, 100)),
  );

/** The chart's faults: shapes outside it, and labels that lie on each other. */
export const chartFaults = (chart) =>
  chart.evaluate((svg) => {
    const box = svg.viewBox.baseVal;
    const outside = [...svg.children].filter((shape) => {
      const { x, y, width, height } = shape.getBBox();
      return (
        /NaN/.test(shape.outerHTML) ||
        x < -3 ||
        y < -3 ||
        x + width > box.width + 3 ||
        y + height > box.height + 3
      );
    });
    const labels = [...svg.querySelectorAll('text')].map((text) => ({ text, box: text.getBBox() }));
    const meet = (a, b) =>
      a.x < b.x + b.width &&
      b.x < a.x + a.width &&
      a.y < b.y + b.height - 1 &&
      b.y < a.y + a.height - 1;
    const colliding = labels.filter((one, at) =>
      labels.slice(0, at).some((other) => meet(one.box, other.box)),
    );
    return [...outside, ...colliding.map(({ text }) => text)].map((shape) => shape.outerHTML);
  });
