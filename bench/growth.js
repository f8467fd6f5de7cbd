// How time and memory grow with catalogs, messages and calls. Needs `node --expose-gc`.
import { createI18n, format, sprintf } from '../dist/index.js';
import { median, printTable, verdict } from './lib/report.js';
import { mixedCatalog, SAMPLE_VALUES, translator } from './libraries/sayf.js';
import { KEY_COUNT, keyOf } from './workloads.js';

// Ten times the input may cost this many times as much, since a larger heap is slower to reach and to collect.
const IN_STEP = 20;
const ignore = () => {};

function heapMegabytes() {
  globalThis.gc();
  return process.memoryUsage().heapUsed / 2 ** 20;
}

function millisecondsOf(work, runs = 5) {
  const once = () => {
    globalThis.gc();
    const start = performance.now();
    work();
    return performance.now() - start;
  };
  return median(Array.from({ length: runs }, once));
}

function growthOfCatalogs() {
  const rows = [5000, 50_000, 500_000].map((size) => {
    const de = mixedCatalog(size);
    const load = () => createI18n({ catalogs: { de } }).translator('de');
    const first = millisecondsOf(() => load()(keyOf(0)), 3);
    const before = heapMegabytes();
    const t = load();
    const each = millisecondsOf(() => {
      for (const key in de) t(key, SAMPLE_VALUES);
    }, 1);
    const megabytes = heapMegabytes() - before;
    // Used once more, so that it is not collected before the heap is read.
    t(keyOf(0));
    return [size, first, each, megabytes];
  });
  const isInStep = (row, index) => !index || row.every((cost, column) => cost <= IN_STEP * rows[index - 1][column]);
  printTable([
    ['Messages', 'Load and format one, ms', 'Format each once, ms', 'Heap that this adds, MB', 'In step'],
    ...rows.map((row, index) => [
      row[0],
      ...row.slice(1).map((cost) => cost.toFixed(1)),
      verdict(isInStep(row, index)),
    ]),
  ]);
}

function growthOfMessages() {
  const rows = ['<', '%', '<b>', '<n> ', '%1$d ', '<b></i>', 'a. '].map((piece) => {
    const [short, long] = [100_000, 1_000_000].map((length) => {
      const m = piece.repeat(length / piece.length);
      return millisecondsOf(
        () => createI18n({ catalogs: { en: { m } }, onError: ignore }).translator('en')('m', SAMPLE_VALUES),
        3,
      );
    });
    return [`\`${piece}\``, short.toFixed(1), long.toFixed(1), verdict(long <= IN_STEP * short)];
  });
  printTable([['A message made of', '100,000 characters, ms', '1,000,000, ms', 'In step'], ...rows]);
}

function growthOverCalls() {
  const i18n = createI18n({ catalogs: { ru: mixedCatalog(KEY_COUNT) }, onError: ignore });
  const t = i18n.translator('ru');
  const heaps = [];
  for (let call = 1; call <= 10_000_000; call++) {
    t(keyOf(call % KEY_COUNT), { name: `n${call}`, gender: `g${call}`, count: call, price: call / 7 });
    if (call % 10 === 0) t(`No such key ${call}: <count>`, { count: call });
    if (call % 100 === 0) sprintf(`%d of ${call}`, format(`<n> of ${call}`, { n: call }).length);
    if (call % 10_000 === 0) i18n.translator(`ru-x-${call}`)(keyOf(2), { count: call });
    if (call % 1_000_000 === 0) heaps.push(heapMegabytes());
  }
  const [early, late] = [heaps.slice(0, 5), heaps.slice(5)].map((half) => Math.max(...half));
  printTable([
    ['Ten million calls that never repeat', 'Heap in the first half, MB', 'In the second', 'Flat'],
    ['values, keys, formats and locales', early.toFixed(1), late.toFixed(1), verdict(late < early + 2)],
  ]);
}

function costOfTranslator() {
  const i18n = createI18n({ catalogs: { de: {}, fr: {} } });
  const tags = ['de', 'de-CH', 'fr', 'en-US'];
  const t = translator('text', 'en');
  const keys = Object.keys(mixedCatalog(KEY_COUNT));
  let consumed = 0;
  const lookup = millisecondsOf(() => {
    for (let call = 0; call < 1e6; call++) consumed += t(keys[call % KEY_COUNT]).length;
  }, 11);
  const opening = millisecondsOf(() => {
    for (let call = 0; call < 1e6; call++) consumed += typeof i18n.translator(tags[call % 4]) === 'function';
  }, 11);
  printTable([
    ['A tag seen before', 'ns', 'A static lookup, ns', 'Ratio', 'Target'],
    [
      'i18n.translator(tag)',
      opening.toFixed(0),
      lookup.toFixed(0),
      (opening / lookup).toFixed(1),
      `5: ${verdict(consumed && opening < 5 * lookup)}`,
    ],
  ]);
}

costOfTranslator();
growthOverCalls();
growthOfMessages();
growthOfCatalogs();
