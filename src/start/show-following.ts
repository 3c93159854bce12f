/** Lays the page out for living with a plan, or for making one. It needs no library. */
export function showFollowing(isFollowing: boolean): void {
  document.documentElement.toggleAttribute('data-following', isFollowing);
  (document.getElementById('making-view') as HTMLDetailsElement).open = !isFollowing;
}
