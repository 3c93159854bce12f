import $ from 'jquery/slim';
import ko from 'knockout';

/** Whether a slider is being dragged. What would move it under the pointer waits. */
export const isDragging = ko.observable(false);

/** Makes a change, and scrolls by as much as that moved an element. Safari does not do so itself. */
export function keepingInPlace(element: HTMLElement, change: () => void): void {
  const before = element.getBoundingClientRect().top;
  change();
  ko.tasks.runEarly();
  if (element.isConnected) scrollBy(0, element.getBoundingClientRect().top - before);
}

/** Until the pointer lifts, whatever has the class `steady` keeps its height, however its text wraps. */
export function holdStill(slider: HTMLElement, onRelease: () => void): void {
  if (isDragging()) return;
  const steady = $('.steady').get();
  const heights = steady.map((element) => element.getBoundingClientRect().height);
  steady.forEach((element, at) => (element.style.height = `${heights[at]}px`));
  isDragging(true);
  $(window).on('pointerup.drag pointercancel.drag blur.drag', () => {
    $(window).off('.drag');
    keepingInPlace(slider, () => {
      for (const element of steady) element.style.height = '';
      isDragging(false);
    });
    // A browser may give the last value after the pointer has lifted.
    setTimeout(onRelease);
  });
}
