// Values by key that outlive a reload. Each is stored by itself, so that tabs do not overwrite each other's.
import { changed } from './changes.js';

const VERSION = 1;

let hasFailed = false;

/** Whether the browser has refused to keep something: its storage may be full or turned off. */
export const isStorageBroken = (): boolean => hasFailed;

export class Shelf<Value> {
  private readonly prefix: string;
  private readonly values = new Map<string, Value>();
  /** What this tab last saw in the storage. */
  private readonly seen = new Map<string, string>();

  constructor(...names: string[]) {
    this.prefix = `sayf:${VERSION}:${names.join(':')}:`;
    this.pull();
  }

  get = (key: string): Value | undefined => this.values.get(key);

  entries = (): [string, Value][] => [...this.values];

  /** Takes in what other tabs have stored, and tells whether there was any. */
  pull(): boolean {
    let hasNews = false;
    try {
      for (const name of Object.keys(localStorage)) {
        const key = name.slice(this.prefix.length);
        const text = name.startsWith(this.prefix) ? localStorage.getItem(name) : null;
        if (text === null || text === this.seen.get(key)) continue;
        this.seen.set(key, text);
        this.values.set(key, JSON.parse(text));
        hasNews = true;
      }
    } catch {
      // Storage that is turned off holds nothing. The first attempt to store tells the translator.
    }
    return hasNews;
  }

  set(key: string, value: Value): void {
    this.values.set(key, value);
    try {
      const text = JSON.stringify(value);
      localStorage.setItem(this.prefix + key, text);
      this.seen.set(key, text);
    } catch {
      hasFailed = true;
    }
    changed();
  }

  delete(key: string): void {
    const seen = this.seen.get(key);
    if (seen !== undefined && localStorage.getItem(this.prefix + key) === seen)
      localStorage.removeItem(this.prefix + key);
    this.seen.delete(key);
    if (this.values.delete(key)) changed();
  }
}
