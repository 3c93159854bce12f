/** Files an entry under a key. For a whole statement's rows this is far quicker than d3's `group`. */
export function addTo<Key, T>(lists: Map<Key, T[]>, key: Key, entry: T): void {
  const list = lists.get(key);
  if (list) list.push(entry);
  else lists.set(key, [entry]);
}
