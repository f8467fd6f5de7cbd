import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { po } from 'gettext-parser';
import { describe, expect, it } from 'vitest';
import { readFormula } from '../../../src/formats/po/formula.js';
import { indexedForms, printFormula } from '../../../src/formats/po/write-formula.js';
import { lacksProgram } from '../../support/needs.js';
import { createExchange } from '../exchange/support.js';

const EN = { Open: 'Open', inbox: { '=0': 'No mail', one: '%d message', other: '%d messages' } };

it("writes a formula that agrees with Intl, for each of CLDR's sets of rules", () => {
  const rules = createRequire(import.meta.url)('cldr-core/supplemental/plurals.json').supplemental[
    'plurals-type-cardinal'
  ];
  const known = Intl.PluralRules.supportedLocalesOf(Object.keys(rules).filter((tag) => tag !== 'und'));
  for (const locale of new Map(known.map((tag) => [JSON.stringify(rules[tag]), tag])).values()) {
    const names = indexedForms(locale).map(({ name }) => name);
    const [formula, judge] = [readFormula(printFormula(locale)), new Intl.PluralRules(locale)];
    const wrong = [...Array(1200).keys()].filter((count) => names[formula(count)] !== judge.select(count));
    expect(wrong, `${locale}: ${printFormula(locale)}`).toEqual([]);
  }
});

it('writes everyday forms as one plural entry, and the others apart', async () => {
  const project = createExchange({ 'locales/en.json': EN });
  await project.send({ to: 'po', locales: ['ru'] });
  const entries = Object.values(po.parse(project.read('out/ru.po')).translations)
    .flatMap(Object.values)
    .slice(1);
  expect(
    entries.map(({ msgctxt, msgid, msgid_plural, msgstr }) => [msgctxt, msgid, msgid_plural, msgstr.length]),
  ).toEqual([
    [undefined, 'Open', undefined, 1],
    ['inbox.=0', 'No mail', undefined, 1],
    ['inbox', '%d message', '%d messages', 3],
    ['inbox.other', '%d messages', undefined, 1],
  ]);
});

it('starts a language from the template, by the formula that the editor put in, and leaves fuzzy texts out', async () => {
  const project = createExchange({ 'locales/en.json': EN });
  await project.send({ to: 'po', locales: ['en'] });
  const translated = project
    .read('out/en.pot')
    .replace('Language: \\n', 'Language: de\\n')
    .replace('n != 1', 'n == 1')
    .replace('msgid "Open"\nmsgstr ""', '#, fuzzy\nmsgid "Open"\nmsgstr "Offen"')
    .replace('[0] ""', '[0] "%d Briefe"')
    .replace('[1] ""', '[1] "%d Brief"');
  project.write('new.po', translated);
  expect((await project.receive('new.po')).notices).toEqual([expect.stringMatching(/Open: .*fuzzy/)]);
  expect(project.json('locales/de.json')).toEqual({ inbox: { '=0': '', one: '%d Brief', other: '%d Briefe' } });
});

describe.skipIf(lacksProgram('msgcat'))("after gettext's own tools", () => {
  it('still knows what was exported', async () => {
    const project = createExchange({ 'locales/en.json': EN, 'locales/de.json': { Open: 'Offen' } });
    await project.send({ to: 'po' });
    const input = project.read('out/de.po').replace('Offen', 'Öffnen');
    project.write(
      'out/de.po',
      execFileSync('msgcat', ['--width=20', '--sort-output', '--to-code=ISO-8859-1', '-'], { input }),
    );
    expect((await project.receive()).refusals).toEqual([]);
    expect(project.json('locales/de.json')).toEqual({ Open: 'Öffnen' });
  });
});
