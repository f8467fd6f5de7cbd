// Times i18next's `t` with the plugin and without, on the same messages in each one's syntax.
import assert from 'node:assert/strict';
import { createInstance } from 'i18next';
import { sayfFormat } from '../dist/integrations/i18next/index.js';
import { median, printTable, verdict } from './lib/report.js';

const WARM_UP_ROUNDS = 5;
const ROUNDS = 31;
const CALLS = 2000;

const plurals = (key, number) => ({ [`${key}_one`]: `${number} Datei`, [`${key}_other`]: `${number} Dateien` });

const OWN_SYNTAX = {
  menu: { open: 'Öffnen' },
  hello: 'Hallo {{name}}',
  three: '{{name}} schickte {{file}} an {{other}}',
  total: 'Summe: {{count, number}}',
  ...plurals('suffixed', '{{count, number}}'),
  ...plurals('choice', '{{count, number}}'),
  nested: '$t(menu.open), {{name}}',
};

const SAYF_SYNTAX = {
  menu: { open: 'Öffnen' },
  hello: 'Hallo <name>',
  three: '<name> schickte <file> an <other>',
  total: 'Summe: %d',
  ...plurals('suffixed', '%d'),
  choice: { one: '%d Datei', other: '%d Dateien' },
  nested: '<@menu.open>, <name>',
};

const WORKLOADS = [
  ['fixed text', 'menu.open', () => undefined],
  ['one value', 'hello', () => ({ name: 'Ana' })],
  ['three values', 'three', () => ({ name: 'Ana', file: 'a & b.txt', other: 'Bo' })],
  ['a number', 'total', (count) => ({ count })],
  ['plural suffixes', 'suffixed', (count) => ({ count })],
  ['a choice object', 'choice', (count) => ({ count })],
  ['a nested message', 'nested', () => ({ name: 'Ana' })],
];

function start(translation, escapeValue, plugin) {
  const instance = createInstance();
  if (plugin) instance.use(plugin);
  instance.init({ lng: 'de', fallbackLng: 'en', resources: { de: { translation } }, interpolation: { escapeValue } });
  return instance.t;
}

function nanosecondsPerCall(t, key, valuesFor) {
  const started = performance.now();
  for (let call = 0; call < CALLS; call++) t(key, valuesFor(call));
  return ((performance.now() - started) * 1e6) / CALLS;
}

const rows = [['Message', 'escapeValue', 'i18next, ns', 'with sayf, ns', 'Times as fast', 'Not slower']];
for (const escapeValue of [false, true]) {
  const plain = start(OWN_SYNTAX, escapeValue);
  const withPlugin = start(SAYF_SYNTAX, escapeValue, sayfFormat());
  for (const [name, key, valuesFor] of WORKLOADS) {
    for (const count of [1, 1200]) assert.equal(withPlugin(key, valuesFor(count)), plain(key, valuesFor(count)));
    // The two take turns, so that a busy machine slows both alike.
    const rounds = Array.from({ length: WARM_UP_ROUNDS + ROUNDS }, () =>
      [plain, withPlugin].map((t) => nanosecondsPerCall(t, key, valuesFor)),
    ).slice(WARM_UP_ROUNDS);
    const times = [0, 1].map((side) => Math.round(median(rounds.map((round) => round[side]))));
    const ratio = median(rounds.map(([without, using]) => without / using));
    rows.push([name, escapeValue, ...times, ratio.toFixed(2), verdict(ratio >= 1)]);
  }
}
printTable(rows);
