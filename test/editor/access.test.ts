import axe from 'axe-core';
import { describe, expect, it } from 'vitest';
import { lacksChromium } from '../support/browser.js';
import { editFile, openAt, startEditor } from './support.js';

/** What axe-core finds, and whether anything sticks out sideways. */
async function faultsOf(page) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  return page.evaluate(async () => {
    const { violations } = await window.axe.run({ resultTypes: ['violations'] });
    const tooWide = [...document.querySelectorAll('html, header, .editor, .page, .save-bar')].filter(
      (element) => element.scrollWidth > element.clientWidth,
    );
    return [
      ...violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
      ...tooWide.map((element) => `too wide: ${element.tagName} ${element.className}`),
    ];
  });
}

describe.skipIf(lacksChromium())('every view passes axe-core and fits', () => {
  it.each([
    ['light', 'en-US', 'ltr', 1280],
    ['dark', 'ar', 'rtl', 768],
  ])('in the %s theme, in %s', async (colorScheme, locale, direction, width) => {
    const { address, project } = await startEditor();
    project.sayf(['check']);
    editFile(project, 'locales/en.json', 'Welcome back', 'Hello again');
    const { page, problems } = await openAt(address, undefined, {
      colorScheme,
      locale,
      viewport: { width, height: 900 },
    });
    const visit = async (route, part) => {
      await page.goto(`${address}#${new URLSearchParams({ locale: 'ru', ...route })}`);
      await part.first().waitFor();
    };
    await page.getByRole('textbox').fill('port');
    expect(await page.locator('html').getAttribute('dir')).toBe(direction);
    expect(await faultsOf(page)).toEqual([]);

    await visit({ key: 'cart.items' }, page.getByText('few'));
    expect(await faultsOf(page)).toEqual([]);

    // Outdated, with a note, an error and a conflict.
    await visit({ key: 'greeting' }, page.getByRole('insertion'));
    await page.keyboard.insertText('!');
    editFile(project, 'locales/ru.json', 'С возвращением', 'Привет');
    await page.keyboard.press('Control+S');
    await page.getByRole('alertdialog').waitFor();
    expect(await faultsOf(page)).toEqual([]);
    await page.keyboard.press('Escape');
    await page.getByRole('alertdialog').waitFor({ state: 'detached' });
    await page.evaluate(() => dispatchEvent(new Event('focus')));
    await page.getByRole('alert').waitFor();
    expect(await faultsOf(page)).toEqual([]);

    await visit({ view: 'numbers' }, page.getByRole('region', { name: 'money' }));
    expect(await faultsOf(page)).toEqual([]);
    expect(problems).toEqual([]);
  });
});
