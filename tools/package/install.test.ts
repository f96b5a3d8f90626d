/** The package as a stranger gets it: installed outside the checkout, from a tarball and from a git URL. */
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { publint } from 'publint';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { projectRoot, startServer } from '../../interp/testing/index.ts';
import { hello } from '../../interp/testing/programs.ts';
import manifest from '../../package.json' with { type: 'json' };

const scratch = mkdtempSync(join(tmpdir(), 'plumbline-package-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

const inFolder = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });

const tarball = join(scratch, `plumbline-${manifest.version}.tgz`);

const origins = {
  'a tarball'() {
    inFolder(projectRoot, 'npm', 'pack', '--pack-destination', scratch);
    return tarball;
  },
  'a git URL'() {
    const repository = join(scratch, 'repository');
    const files = inFolder(projectRoot, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
    for (const file of files.split('\0').filter((file) => file && existsSync(join(projectRoot, file)))) {
      cpSync(join(projectRoot, file), join(repository, file));
    }
    const git = (...args) => inFolder(repository, 'git', '-c', 'user.name=test', '-c', 'user.email=', ...args);
    git('init');
    git('add', '.');
    git('commit', '--message', 'The working tree');
    return `git+${pathToFileURL(repository)}`;
  },
};

const TYPED = `
import { type Outcome, parse, run } from 'plumbline';
import { compareOutcome, loadCorpus } from 'plumbline/conformance';
import luke from 'plumbline/luke';
import { Compiler, VirtualMachine } from 'plumbline/luma';

const outcome: Outcome = await run({ dialect: 'rps', source: 'log add 1 2' });
console.log(outcome.stdout.trim(), parse('luke', 'print a').statements.length);
luke.parse('print embedded');
new VirtualMachine(Compiler.compile('print(6 * 7)')).run();
for (const { request, expected } of loadCorpus(['du']).slice(0, 1)) console.log(compareOutcome(expected, await run(request)));

export function misuse() {
  // @ts-expect-error
  run({ dialect: 'lua', source: '' });
  // @ts-expect-error
  luke.parse(1);
  // @ts-expect-error
  Compiler.compile(1);
  // @ts-expect-error
  loadCorpus(1);
}
`;

describe.each(Object.keys(origins))('installed from %s', (origin) => {
  const cwd = join(scratch, `café ${origin}`);
  const write = (file, text) => writeFileSync(join(cwd, file), text);

  function command(name, ...args) {
    const env = { ...process.env, PLUMBLINE_HOME: join(cwd, 'home') };
    const program = name === 'node' ? process.execPath : join(cwd, 'node_modules/.bin', name);
    const { status, stdout, stderr } = spawnSync(program, args, { cwd, env, encoding: 'utf8' });
    expect(status, `${name} ${args.join(' ')}\n${stdout}${stderr}`).toBe(0);
    return stdout;
  }

  beforeAll(() => {
    mkdirSync(cwd);
    write('package.json', '{"private": true}');
    inFolder(cwd, 'npm', 'install', '--prefer-offline', '--no-audit', origins[origin]());
    for (const [dialect, source] of Object.entries(hello)) write(`hello.${dialect}`, source);
  });

  test('neither tsx nor peggy comes with it', () => {
    expect(['plumbline', 'tsx', 'peggy'].filter((name) => existsSync(join(cwd, 'node_modules', name)))).toEqual([
      'plumbline',
    ]);
  });

  test.each(Object.keys(manifest.bin))('%s has --help and --version', (name) => {
    expect(command(name, '--help')).toContain(`Usage: ${name}`);
    expect(command(name, '--version')).toBe(`${manifest.version}\n`);
  });

  test.each([
    ...Object.keys(hello).map((dialect) => `plumbline run hello.${dialect}`),
    'plumbline run luma --backend vm hello.luma',
    'rps hello.rps',
    'luke run hello.luke',
    'dus hello.du',
    'luma hello.luma',
  ])('%s', (line) => {
    expect(command(...line.split(' '))).toBe('one\ncafé\n');
  });

  test('check and parse', () => {
    expect(command('plumbline', 'check', 'hello.rps', 'hello.luma')).toBe('');
    expect(JSON.parse(command('plumbline', 'parse', 'hello.luke')).statements).toHaveLength(2);
  });

  test('the corpus is included, and passes', () => {
    expect(command('plumbline', 'conformance')).toMatch(/^\d{4} passed, 0 failed$/m);
  });

  test("the harness's worker and the fuzzer work", () => {
    write('backend.mjs', "export { run } from 'plumbline';");
    expect(command('plumbline', 'conformance', '--dialect', 'luke', '--module', 'backend.mjs')).toMatch(/ 0 failed$/m);
    expect(command('plumbline', 'fuzz', '--dialect', 'luma', '--count', '5', '--seed', '1')).toContain('5');
  });

  test("the workers for HTTP and for a user's module work", async () => {
    const server = await startServer({ 'a.txt': 'fetched' });
    onTestFinished(server.stop);
    mkdirSync(join(cwd, 'shout'));
    write('shout/package.json', '{"name": "shout", "version": "1.0.0"}');
    write(
      'shout/index.js',
      `class Shout { static rpsModuleName = 'shout'; async shout(ctx, options, text) { return text.toUpperCase(); } }
       Shout.prototype.shout.rpsActionConfig = { verbName: 'shout' };
       exports.default = Shout;`,
    );
    command('rps', 'install', './shout');
    write('fetch.rps', `log shout request "${server.url}/files/a.txt"`);
    expect(command('rps', 'fetch.rps')).toBe('FETCHED\n');
  });

  test('every export imports with its types, and luke with require too', () => {
    write('typed.mts', TYPED);
    const tsc = join(projectRoot, 'node_modules/typescript/bin/tsc');
    command('node', tsc, '--strict', '--module', 'nodenext', '--target', 'es2022', 'typed.mts');
    expect(command('node', 'typed.mjs')).toBe('3 1\nembedded\n42\n[]\n');
    expect(command('node', '-e', "require('plumbline/luke').parse('print required')")).toBe('required\n');
  });
});

test('publint has nothing to say about the tarball', async () => {
  if (!existsSync(tarball)) origins['a tarball']();
  const { messages } = await publint({ pack: { tarball: new Uint8Array(readFileSync(tarball)).buffer } });
  expect(messages).toEqual([]);
});
