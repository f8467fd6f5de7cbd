import type { JSX } from 'preact';
import { t } from '../words.js';

const MAX_SHOWN = 4;

export function Places({ places }: { places: string[] }): JSX.Element {
  const more = places.length - MAX_SHOWN;
  return (
    <section class="places" aria-labelledby="places-title">
      <h3 id="places-title">{t('editor.source.usedIn')}</h3>
      <ul class="muted">
        {places.slice(0, MAX_SHOWN).map((place: string) => (
          <li key={place}>
            <code dir="ltr">{place}</code>
          </li>
        ))}
        {more > 0 && <li>{t('editor.source.morePlaces', { count: more })}</li>}
      </ul>
    </section>
  );
}
