import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { createProject } from '../../support/project.js';

const blockOf = (page, language) =>
  new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 's').exec(
    readFileSync(new URL(`../../../docs/${page}`, import.meta.url), 'utf8'),
  )[1];

it('writes the catalog that gettext.md shows', () => {
  const project = createProject({ 'po/ru.po': blockOf('gettext.md', 'po') });
  expect(project.sayf(['import', 'po'])).toMatchObject({ status: 0, stderr: '' });
  expect(project.read('locales/ru.json')).toBe(blockOf('gettext.md', 'json'));
});

it('runs the commands of exchange.md', () => {
  const project = createProject({ 'locales/en.json': { open: 'Open' } });
  for (const line of blockOf('exchange.md', 'sh').trim().split('\n')) {
    expect(project.sayf(line.split(' ').slice(1)), line).toMatchObject({ status: 0, stderr: '' });
  }
});
