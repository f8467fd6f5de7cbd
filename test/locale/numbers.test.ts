import { createRequire } from 'node:module';
import fc from 'fast-check';
import { createI18n } from 'sayf';
import { expect, test } from 'vitest';

const { availableLocales } = createRequire(import.meta.url)('cldr-core/availableLocales.json');
const LOCALES = Intl.NumberFormat.supportedLocalesOf(availableLocales.full.filter((tag) => !/^und\b/.test(tag)));

const DEFINED = {
  code: { style: 'currency', currency: 'CHF', currencyDisplay: 'code' },
  fine: { style: 'percent', minimumFractionDigits: 1, maximumFractionDigits: 2 },
  named: { style: 'currency', currency: 'USD', currencyDisplay: 'name' },
};
const STYLES = {
  auto: {},
  integer: { maximumFractionDigits: 0 },
  percent: { style: 'percent' },
  compact: { notation: 'compact' },
  EUR: { style: 'currency', currency: 'EUR' },
  JPY: { style: 'currency', currency: 'JPY' },
  KWD: { style: 'currency', currency: 'KWD' },
  ...DEFINED,
};
const catalog = {
  $styles: Object.fromEntries(Object.entries(DEFINED).map(([name, number]) => [name, { number }])),
  ...Object.fromEntries(Object.keys(STYLES).map((name) => [name, `<n:${name}>`])),
  d: '%d',
};

function differences(locale, values) {
  const t = createI18n({ catalogs: { en: catalog }, onError: expect.unreachable }).translator(locale);
  return Object.entries(STYLES).flatMap(([style, options]) => {
    const intl = new Intl.NumberFormat(locale, options);
    const rows = values.map((n) => ({ locale, style, n, ours: t(style, { n }), intl: intl.format(n) }));
    return rows.filter((row) => row.ours !== row.intl);
  });
}

test('number styles equal Intl in every locale', () => {
  const values = [
    0, -0, 1, -1, 0.5, 2.5, -0.0004, 1.005, 0.125, 0.285, 12.345, 100, 999.9995, 1234, -1234.5, 12345.675,
  ];
  values.push(123456789.125, 2 ** 53, 1e21, Infinity, -Infinity, 12345678901234567890n);
  expect(LOCALES.length).toBeGreaterThan(500);
  expect(LOCALES.flatMap((locale) => differences(locale, values)).slice(0, 10)).toEqual([]);
});

test('%d equals Intl on whole numbers in every locale', () => {
  const i18n = createI18n({ catalogs: { en: catalog } });
  for (const locale of LOCALES) {
    const values = [0, 7, -1234, 12345, 1234567890];
    const ours = values.map((count) => i18n.translator(locale)('d', { count }));
    expect(ours, locale).toEqual(values.map(new Intl.NumberFormat(locale).format));
  }
});

test('rounding equals Intl, at ties and next to them', () => {
  const ties = fc
    .tuple(
      fc.integer({ min: -1e9, max: 1e9 }),
      fc.integer({ min: 1, max: 6 }),
      fc.constantFrom(1, 1, 1 + 2 ** -52, 1 - 2 ** -52),
    )
    .map(([digits, places, nudge]) => Number(`${digits}5e-${places}`) * nudge);
  const any = fc.oneof(ties, ties, fc.double({ noNaN: true }), fc.double({ min: 0, max: 1e16, noNaN: true }));
  expect(differences('en', fc.sample(any, { seed: 3, numRuns: 10000 })).slice(0, 10)).toEqual([]);
});
