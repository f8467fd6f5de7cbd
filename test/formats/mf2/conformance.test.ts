import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { fromMF2, toMF2 } from '../../../src/formats/mf2/index.js';
import { createI18n, SayfError } from '../../../src/index.js';
import { CORPORA, lacksCorpora } from '../../support/needs.js';
import { mf2Formatter, readPage, withoutTags } from '../convert-support.js';

const SUITE = join(CORPORA, 'mf2', 'tests');
const INVALID = /^(syntax-errors|data-model-errors)/;

const withoutIsolates = (text) => text.replace(/[\u2066-\u2069]/g, '');

function readTests(file) {
  const { defaultTestProperties, tests } = JSON.parse(readFileSync(join(SUITE, file), 'utf8'));
  return tests.map((each) => ({ ...defaultTestProperties, ...each }));
}

/** Gives the reason of a refusal, and fails if the message is converted to something else than is expected. */
function judge({ src, locale: given, params = [], exp, expErrors = [], bidiIsolation }) {
  const locale = given === 'und' ? 'en' : given;
  const styles = {};
  let entry = null;
  try {
    entry = fromMF2(src, { locale, styles });
  } catch (error) {
    expect(error, src).toBeInstanceOf(SayfError);
    return error.message;
  }
  const values = Object.fromEntries(
    params.map(({ name, type, value }) => [name.normalize(), type === 'datetime' ? new Date(value) : value]),
  );
  const errors = [];
  const catalogs = { [locale]: { $styles: styles, k: entry } };
  const i18n = createI18n({ catalogs, source: locale, isolate: false, onError: (error) => errors.push(error) });
  const said = withoutTags(i18n.translator(locale).parts('k', values));
  // A value that is absent or unfit is an error in both, and each shows the placeholder in its own syntax.
  if (errors.length) expect(expErrors.length, `${src}: ${errors[0].message}`).toBeGreaterThan(0);
  else {
    const expected = exp ?? mf2Formatter(src, locale)(values);
    const clean = bidiIsolation === 'none' ? String : withoutIsolates;
    expect(clean(said), src).toBe(clean(expected));
    if (!expErrors.length) expect(mf2Formatter(toMF2(entry, { locale, styles }), locale)(values), src).toBe(said);
  }
}

describe.skipIf(lacksCorpora())("Unicode's conformance tests", () => {
  test('each is converted with the expected result or refused by name, as often as the docs say', () => {
    const rows = [];
    for (const file of readdirSync(SUITE, { recursive: true })
      .filter((name) => name.endsWith('.json'))
      .sort()) {
      const counts = [0, 0, 0];
      for (const each of readTests(file)) {
        const reason = judge(each);
        const expected = (each.expErrors ?? []).map(({ type }) =>
          type.replace('variant-key-mismatch', 'key-mismatch').replace('-variant', ''),
        );
        if (INVALID.test(file) && expected.length) expect(reason, each.src).toContain(expected[0]);
        counts[!reason ? 0 : expected.length ? 1 : 2]++;
      }
      rows.push([file.replace('.json', '').replace('\\', '/'), counts[0] + counts[1] + counts[2], ...counts]);
    }
    rows.push(['all', ...[1, 2, 3, 4].map((column) => rows.reduce((sum, row) => sum + row[column], 0))]);
    expect(readPage('mf2.md')).toContain(rows.map((row) => `| ${row.join(' | ')} |`).join('\n'));
  });
});
