// What every library is timed on. A message has the text of its key's number, so that no two are the same.

export const KEY_COUNT = 1000;
const NAMES = ['Ana', 'Christopher', 'Mei', 'Oluwaseun', 'Jonas', 'Priya', 'Mateo'];
const GENDERS = ['female', 'male', 'unknown'];
export const FILES = { one: 'файл', few: 'файла', many: 'файлов', other: 'файла' };
export const VERBS = { female: 'добавила', male: 'добавил', other: 'добавили' };

// 1999 shares no factor with a million, so a count comes again only after a million calls, long after any cache. The
// product stays a small integer: past that, the engine changes the shape of the values in mid-run, and that would be timed.
const scattered = (call) => ((call % 1_000_000) * 1999) % 1_000_000;

/** `kind` names the message; `least` and `aim` are for the fastest peer's time divided by sayf's. */
export const WORKLOADS = [
  { name: 'static text', kind: 'text', locale: 'en', least: 0.8, aim: 1.1, values: () => undefined },
  {
    name: 'one string',
    kind: 'string',
    locale: 'en',
    least: 0.9,
    aim: 1.2,
    values: (call) => ({ name: NAMES[call % 7] }),
  },
  {
    name: 'grouped integer',
    kind: 'integer',
    locale: 'de',
    least: 3,
    aim: 4.5,
    values: (call) => ({ count: 1000 + scattered(call) }),
  },
  {
    name: '%.2f',
    kind: 'fixed',
    locale: 'de',
    least: 3,
    aim: 4.5,
    values: (call) => ({ price: scattered(call) / 100 }),
  },
  {
    name: 'currency',
    kind: 'currency',
    locale: 'de',
    least: 3,
    aim: 4.5,
    values: (call) => ({ price: scattered(call) / 100 }),
  },
  {
    name: 'plural, under 200',
    kind: 'plural',
    locale: 'ru',
    least: 4,
    aim: 7,
    values: (call) => ({ count: call % 199 }),
  },
  {
    name: 'plural, up to a million',
    kind: 'plural',
    locale: 'ru',
    least: 1.8,
    aim: 5,
    values: (call) => ({ count: scattered(call) }),
  },
  {
    name: 'word choice, then plural',
    kind: 'select',
    locale: 'ru',
    least: 2.5,
    aim: 4.5,
    values: (call) => ({ gender: GENDERS[call % 3], count: call % 199 }),
  },
  {
    name: 'sprintf',
    kind: 'sprintf',
    // The only peer near C's results; fast-printf is faster, and the chart shows it.
    against: 'printj',
    least: 1.2,
    aim: 2,
    values: (call) => [NAMES[call % 7], call % 9973, scattered(call) / 100],
  },
];

export const keyOf = (number) => `message_${number}`;

export const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));

/** A catalog with the message that `write` gives for each key's number, as it comes from a JSON file. */
export function catalogOf(write, size = KEY_COUNT) {
  const entries = Array.from({ length: size }, (_, number) => [keyOf(number), write(number)]);
  return JSON.parse(JSON.stringify(Object.fromEntries(entries)));
}

/** The messages of each kind in one syntax, from how it writes a placeholder and a choice. */
export function messagesIn({ string, integer, fixed, currency, plural, select }) {
  const files = (before) => mapValues(FILES, (word) => (count) => `${before} ${count} ${word}`);
  return {
    text: (n) => `Your settings were saved in room ${n}`,
    string: (n) => `Hello ${string}, welcome to room ${n}`,
    integer: (n) => `Raum ${n} hat ${integer} Besucher`,
    fixed: (n) => `Raum ${n} misst ${fixed} Meter`,
    currency: (n) => `Raum ${n} kostet ${currency} am Tag`,
    plural: (n) => plural(files(`В папке ${n}:`)),
    select: (n) => select(mapValues(VERBS, (verb) => files(`В папку ${n} ${verb}`))),
  };
}

export const NUMBER_OPTIONS = {
  fixed: { minimumFractionDigits: 2, maximumFractionDigits: 2 },
  euro: { style: 'currency', currency: 'EUR' },
};

const cases = (forms, write) =>
  Object.entries(forms)
    .map(([name, form]) => `${name} {${write(form)}}`)
    .join(' ');
const icuPlural = (forms) => `{count, plural, ${cases(forms, (form) => form('#'))}}`;

/** `number` writes a placeholder with one of NUMBER_OPTIONS. */
export const icuMessages = (number = (name, style) => `{${name}, number, ${style}}`) =>
  messagesIn({
    string: '{name}',
    integer: '{count, number}',
    fixed: number('price', 'fixed'),
    currency: number('price', 'euro'),
    plural: icuPlural,
    select: (words) => `{gender, select, ${cases(words, icuPlural)}}`,
  });
