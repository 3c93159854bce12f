/** Puts each view in the place of the element that has its id. */
export function placeViews(...views: (() => string)[]): void {
  const holder = document.createElement('template');
  for (const view of views) {
    holder.innerHTML = view();
    const root = holder.content.firstElementChild as HTMLElement;
    (document.getElementById(root.id) as HTMLElement).replaceWith(root);
  }
}
