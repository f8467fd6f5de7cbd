// A real browser for tests: the Chromium that CHROMIUM_PATH names, or one that is installed.
import { existsSync } from 'node:fs';
import { chromium } from 'playwright-core';
import { afterAll, afterEach } from 'vitest';
import { findProgram, lacks } from './needs.js';

const executablePath = [
  process.env.CHROMIUM_PATH,
  findProgram('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'),
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
].find((path) => path && existsSync(path));

// Beside Playwright's own, which turn off background networking: no name but this machine's is looked up.
const args = [
  '--disable-gpu',
  '--disable-quic',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1',
];

let launched: ReturnType<typeof chromium.launch> | undefined;
const contexts = [];
afterEach(() => Promise.all(contexts.splice(0).map((context) => context.close())));
afterAll(async () => (await launched)?.close());

/** For `describe.skipIf(lacksChromium())`. */
export const lacksChromium = () => lacks('Chromium', executablePath);

/**
 * A blank page in a profile of its own, closed when the test ends. `options` are those of Playwright's `newContext`.
 * `problems` gathers its uncaught errors and its console's errors and warnings, `requests` the paths that it asks for.
 */
export async function openPage(options = {}) {
  launched ??= chromium.launch({ executablePath, args });
  const context = await (await launched).newContext({ locale: 'en-US', ...options });
  contexts.push(context);
  const page = await context.newPage();
  const problems = [];
  const requests = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => {
    const isIcon = message.location().url.endsWith('/favicon.ico');
    if (/error|warning/.test(message.type()) && !isIcon) problems.push(message.text());
  });
  page.on('request', (request) => requests.push(new URL(request.url()).pathname));
  return { page, problems, requests };
}
