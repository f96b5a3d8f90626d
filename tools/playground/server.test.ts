import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { symlinkSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { nodeArguments, runCommand, temporaryFolder } from '../../interp/testing/index.ts';
import { serve } from './server.ts';

const MAIN = 'tools/playground/main.ts';

async function startSite() {
  const folder = temporaryFolder({ 'site/index.html': 'home', 'site/a b.js': '', 'site-2/x': '', secret: '' });
  symlinkSync(join(folder, 'secret'), join(folder, 'site/link'));
  const site = await serve(join(folder, 'site'), 0);
  onTestFinished(site.close);
  return site;
}

test('serves the files of its folder, and takes nothing', async () => {
  const { url } = await startSite();
  expect(await (await fetch(`${url}?from=here`)).text()).toBe('home');
  expect((await fetch(`${url}a%20b.js`)).headers.get('content-type')).toMatch(/^text\/javascript/);
  expect((await fetch(url, { method: 'PUT', body: 'x' })).status).toBe(405);
});

test.each(['/../secret', '/%2e%2e/secret', '/..%2fsecret', '/../site-2/x', '/link', '/missing', '/%', '/%00', '/.'])(
  'has nothing at %s',
  async (path) => {
    const [reply] = await once(get((await startSite()).url, { path }), 'response');
    expect(reply.resume().statusCode).toBe(404);
  },
);

test('the command builds the page, serves it on loopback and prints its URL', async () => {
  const command = spawn(process.execPath, [...nodeArguments(MAIN), '--port', '0', '--out', temporaryFolder()]);
  onTestFinished(() => void command.kill());
  const [line] = await Promise.race([once(command.stdout, 'data'), once(command.stderr, 'data')]);
  expect(String(line)).toMatch(/^The playground is at http:\/\/127\.0\.0\.1:\d+\/ /);
  expect(await (await fetch(/http\S+/.exec(line)[0])).text()).toContain('<title>Plumbline playground</title>');
});

test('the command refuses a port that is taken, or is no port', async () => {
  const { port } = new URL((await startSite()).url);
  const refusal = (words) => ({ status: 2, stderr: expect.stringContaining(words) });
  expect(runCommand(MAIN, ['--port', port])).toMatchObject(refusal(`port ${port}: it is in use`));
  expect(runCommand(MAIN, ['--port', '70000'])).toMatchObject(refusal('from 0 to 65535'));
});
