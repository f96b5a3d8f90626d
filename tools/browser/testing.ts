/** For tests in a real Chromium: the one that `CHROMIUM` names, or else the first on the PATH. */
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { type Browser, type BrowserContextOptions, chromium, type Page } from 'playwright-core';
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

/** Without Chromium the suite fails if CI is set, and is otherwise skipped aloud. */
export function describeInChromium(title: string, suite: () => void): void {
  const absence = 'there is no Chromium on the PATH; install it, or set CHROMIUM to its path';
  if (executablePath) {
    describe(title, () => {
      beforeAll(async () => {
        browser = await chromium.launch({ executablePath, args: OFFLINE });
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

/** A page with storage of its own. The test fails if it throws, or gets anything from another origin than `url`'s. */
export async function openPage(url: string, options?: BrowserContextOptions): Promise<Page> {
  const context = await browser.newContext(options);
  const faults: string[] = [];
  context.on('weberror', (error) => faults.push(error.error().message));
  context.on('response', (reply) => {
    if (new URL(reply.url()).origin !== new URL(url).origin) faults.push(`fetched ${reply.url()}`);
  });
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  const page = await context.newPage();
  await page.goto(url);
  return page;
}

/** A folder that is deleted after the tests of the file. */
export function folderForFile(): string {
  const folder = mkdtempSync(join(tmpdir(), 'plumbline-browser-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
