import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CORPORA, lacksCorpora } from '../../support/needs.js';
import { createProject } from '../../support/project.js';
import { createI18next, readLanguages, textsOf, translatorsOf } from '../convert-support.js';

const SUFFIX = /_(zero|one|two|few|many|other)$/;
const COUNTS = [0, 1, 2, 3, 5, 11, 21, 22, 100, 101, 999];

/** The differences that the design intends, each with the test of whether it applies to a call. */
const INTENDED = {
  "a missing form takes the language's own other, where i18next turns to the source": ({ judged, lng }) =>
    judged.usedLng !== lng,
  'a translation that names a value which the call lacks gives way to the source': ({ judged }) =>
    judged.res.includes('{{'),
  'a key that is both a text and a plural in one language is the plural, and the import says so': ({ key, notices }) =>
    notices.includes(`${JSON.stringify(key)}: Its plural forms answer every count`),
  'a key whose groups hold dots is found, where i18next shows the key': ({ judged, key, said }) =>
    judged.res === key && key.includes('.d.') && said !== key,
};

const namesIn = (text) => [...text.matchAll(/\{\{-?\s*([^\s{},]+)/g)].map(([, name]) => name);

function compare(app, folder, notices) {
  const resources = readLanguages(join(CORPORA, 'i18next', app));
  const source = textsOf(resources.en);
  const translatorOf = translatorsOf(folder);
  const outcome = { same: 0, unexplained: [] };
  for (const lng of Object.keys(resources)) {
    const [t, judge] = [translatorOf(lng), createI18next(resources, { lng, nsSeparator: false })];
    for (const [written, text] of textsOf(resources[lng])) {
      const key = written.replace(SUFFIX, '');
      const texts = [key, `${key}_one`, `${key}_other`].map((each) => source.get(each) ?? '').join('');
      const names = namesIn(texts || text);
      const strings = Object.fromEntries(names.map((name) => [name, `«${name}»`]));
      const isCounted = key !== written || names.includes('count') || texts.includes('$t(');
      for (const count of isCounted ? COUNTS : [undefined]) {
        const values = { ...strings, ...(isCounted && { count, sourceCount: count, sinkCount: 999 - count }) };
        const judged = {
          usedLng: judge.t(key, { ...values, returnDetails: true }).usedLng,
          res: judge.t(key, { ...values }),
        };
        const said = t(key, values);
        const kind = Object.keys(INTENDED).find((name) => INTENDED[name]({ judged, lng, key, said, notices }));
        if (said === judged.res) outcome.same++;
        else if (!kind) outcome.unexplained.push({ lng, key, count, said, judged: judged.res });
      }
    }
  }
  return outcome;
}

describe.skipIf(lacksCorpora())('real catalogs', () => {
  test.each([
    ['actual', '{{count}} uncategorized transactions'],
    ['grist', 'GridViewMenus.Delete {{count}} columns'],
  ])('%s says what i18next says', { timeout: 120_000 }, (app, plural) => {
    const folder = createProject();
    const { status, stderr } = folder.sayf(['import', join(CORPORA, 'i18next', app), '--from', 'i18next']);
    expect(status).toBe(0);
    const { same, unexplained } = compare(app, folder, stderr);
    expect(unexplained.slice(0, 10)).toEqual([]);
    expect(same).toBeGreaterThan(12_000);

    const judge = createI18next(readLanguages(join(CORPORA, 'i18next', app)), { lng: 'ru' });
    const { stdout } = folder.sayf(['format', plural, 'count=21', '--locale', 'ru']);
    expect(stdout).toBe(`${judge.t(plural, { count: 21 })}\n`);
    expect(stdout).toMatch(/\p{Script=Cyrillic}/u);
  });
});
