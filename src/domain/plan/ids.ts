/** Random, so that two tabs that each add something do not pick the same id. */
export function newId(): string {
  return Math.random().toString(36).slice(2, 10);
}

export function updateById<T extends { id: string }>(list: T[], id: string, edit: Partial<T>): T[] {
  return list.map((entry) => (entry.id === id ? { ...entry, ...edit } : entry));
}

export function withoutId<T extends { id: string }>(list: T[], id: string): T[] {
  return list.filter((entry) => entry.id !== id);
}
