/** For tests in a real Chromium: the one that `CHROMIUM` names, or else the first on the PATH. */
import { randomUUID } from 'node:crypto';
import { existsSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { type Browser, type BrowserContext, chromium, type Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const OFFLINE = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
];

const { CHROMIUM, PATH = '', CI } = process.env;
const onPath = NAMES.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name)));
const executablePath = CHROMIUM || onPath.find(existsSync);

let browser: Browser;
/** Shared, because a new one costs more than most tests. */
let context: BrowserContext;

/** Without Chromium the suite fails if CI is set, and is otherwise skipped aloud. */
export function describeInChromium(title: string, suite: () => void): void {
  const absence = 'there is no Chromium on the PATH; install it, or set CHROMIUM to its path';
  if (executablePath) {
    describe(title, () => {
      beforeAll(async () => {
        browser = await chromium.launch({ executablePath, args: [...OFFLINE, '--disable-gpu'] });
        context = await browser.newContext({ permissions: ['clipboard-read', 'clipboard-write'] });
      });
      afterAll(() => browser?.close());
      suite();
    });
  } else if (CI) {
    test(title, () => expect.fail(absence));
  } else {
    process.stderr.write(`Skipping "${title}": ${absence}\n`);
    describe.skip(title, suite);
  }
}

/** A page that finds its storage empty. The test fails if it throws, or gets anything from another origin. */
export async function openPage(url: string): Promise<Page> {
  const { origin } = new URL(url);
  const page = await context.newPage();
  const faults: string[] = [];
  page.on('pageerror', ({ message }) => faults.push(message));
  page.on('response', (reply) => {
    if (new URL(reply.url()).origin !== origin) faults.push(`fetched ${reply.url()}`);
  });
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  const devTools = await context.newCDPSession(page);
  await devTools.send('Storage.clearDataForOrigin', { origin, storageTypes: 'local_storage' });
  await page.goto(url);
  return page;
}

/** A path to build into, which is deleted after the tests of the file. */
export function folderForFile(): string {
  const folder = join(tmpdir(), `plumbline-browser-${randomUUID()}`);
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
