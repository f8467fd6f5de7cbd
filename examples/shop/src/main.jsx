import { catalogs, load, locales, source } from 'virtual:sayf';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { createI18n } from 'sayf';
import { Shop } from './Shop.jsx';

const i18n = createI18n({ catalogs, source, locales, load });
const locale = i18n.negotiate(new URLSearchParams(location.search).get('lang') ?? navigator.languages);

// Before the first render, so that the page opens in the reader's language.
await i18n.load(locale);

createRoot(document.getElementById('root')).render(
  <StrictMode>
    <Shop i18n={i18n} firstLocale={locale} now={Date.now()} />
  </StrictMode>,
);
