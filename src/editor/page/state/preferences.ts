import { setPageLocale } from '../words.js';
import { Shelf } from './shelf.js';

const preferences = new Shelf<string>('preferences');

export const isDark = (): boolean =>
  (preferences.get('theme') ?? (matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light')) === 'dark';

export function applyPreferences(): void {
  setPageLocale(preferences.get('locale'));
  document.documentElement.style.colorScheme = preferences.get('theme') ?? '';
}

export function prefer(name: 'theme' | 'locale', value: string): void {
  preferences.set(name, value);
  applyPreferences();
}
