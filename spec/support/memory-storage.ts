import { PlanStore } from '../../src/storage/plan-store';

/** Storage that several tabs share. Like the real one, it hands out copies. */
export class MemoryStorage {
  text = '{}';
  isFull = false;
  setAside = [];

  read = () => JSON.parse(this.text);

  write = (key, value) => {
    if (!this.isFull) this.text = JSON.stringify({ ...this.read(), [key]: value });
    return !this.isFull;
  };

  newStore = () =>
    new PlanStore(this, { keep: (text) => !this.isFull && this.setAside.push(text) > 0 });
}
