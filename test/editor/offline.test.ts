import { readdirSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { lacksChromium } from '../support/browser.js';
import { createProject } from '../support/project.js';
import { editFile, openAt, SHOP, startEditor, translatorOf } from './support.js';

function exportPage(project, ...flags) {
  expect(project.sayf(['export', '--to', 'html', '--out', 'out', ...flags]).status).toBe(0);
  return pathToFileURL(project.path('out/ru.html')).href;
}

async function downloadAndImport({ page, button }, project) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(/^Download/).click()]);
  await download.saveAs(project.path(download.suggestedFilename()));
  return project.sayf(['import', download.suggestedFilename()]);
}

describe.skipIf(lacksChromium())('the offline file', () => {
  it('goes through edit, reload, download and import, twice', async () => {
    const project = createProject(SHOP);
    const opened = await openAt(exportPage(project), { key: 'brand' }, { offline: true });
    const { page, field, button, row, saved, problems, requests } = opened;
    expect(readdirSync(project.path('out'))).toEqual(['ar.html', 'ru.html']);
    await field().fill('Чайная');
    await button('Save').click();
    await saved();
    await page.getByRole('link', { name: 'Numbers' }).click();
    await page.getByLabel('Group separator').selectOption('.');
    await page.getByRole('link', { name: 'Messages' }).click();
    await row('Only').click();
    await field().fill('Осталось: <stock>');

    page.on('dialog', (dialog) => dialog.accept());
    await page.reload();
    expect(await field().inputValue()).toBe('Осталось: <stock>');
    await row('Чайная').waitFor();
    expect(await downloadAndImport(opened, project)).toMatchObject({ status: 0 });
    expect(project.json('locales/ru.json')).toMatchObject({ brand: 'Чайная', cart: { left: 'Осталось: <stock>' } });
    expect(translatorOf(project, 'ru')('cart.left', { stock: 12345 })).toBe('Осталось: 12.345');

    // Work on what has been imported already is no conflict; a change made in the project is.
    editFile(project, 'locales/ru.json', 'Чайная', 'Чайхана');
    await field().fill('В наличии: <stock>');
    await row('Teahouse').click();
    await field().fill('Чайный домик');
    const { status, stderr } = await downloadAndImport(opened, project);
    expect([status, stderr]).toEqual([1, expect.stringMatching(/brand.*Conflict.*Чайхана.*Чайный домик/)]);
    expect(project.json('locales/ru.json')).toMatchObject({ brand: 'Чайхана', cart: { left: 'В наличии: <stock>' } });
    expect(problems).toEqual([]);
    expect(requests.filter((path) => !path.endsWith('/ru.html'))).toEqual([]);
  });

  it('lists only what is missing when asked to, and says when the browser cannot keep the work', async () => {
    const project = createProject(SHOP);
    const opened = await openAt(exportPage(project, '--missing', '--locale', 'ru'), { key: 'cart.forget' });
    const { page, button } = opened;
    await button('All 5').waitFor();
    await page.evaluate(() => {
      Storage.prototype.setItem = () => {
        throw new DOMException('full', 'QuotaExceededError');
      };
    });
    await button('Use').click();
    await page.getByRole('alert').getByText('This browser cannot keep your work').waitFor();
    expect(await downloadAndImport(opened, project)).toMatchObject({ status: 0 });
    expect(project.json('locales/ru.json').cart.forget).toBe('Убрать <product> из корзины');
  });

  it('never takes the text of a catalog for markup, served or exported', async () => {
    const text = `</script><script>document.title='ran'</script><!--<script><img src=x onerror="document.title='ran'"><b>$&</b>`;
    const { address, project } = await startEditor({
      'locales/en.json': { [`key${text}`]: text, [`@key${text}`]: { note: text } },
      'locales/ru.json': { [`key${text}`]: `${text}!` },
    });
    for (const [where, scripts] of [
      [address, 3],
      [exportPage(project), 2],
    ]) {
      const { page, field, region, problems } = await openAt(where, { locale: 'ru' });
      expect(await field().inputValue()).toBe(`${text}!`);
      expect(await region('Source').getByRole('paragraph').allInnerTexts()).toEqual([text, text]);
      expect(await page.locator('#app :is(script, img, b), body > :not(#app, script, noscript)').count()).toBe(0);
      expect([await page.locator('script').count(), await page.title()]).toEqual([
        scripts,
        expect.stringMatching(/^Russian/),
      ]);
      expect(problems).toEqual([]);
    }
  });
});
