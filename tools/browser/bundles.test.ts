import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { needsOf } from '../../conformance/corpus/case.ts';
import { loadCorpus } from '../../conformance/corpus/load.ts';
import { buildBundles } from '../build/browser.ts';
import { root } from '../build/paths.ts';
import { type Site, serve } from '../playground/server.ts';
import { describeInChromium, folderForFile, openPage } from './testing.ts';

/** A site that has the package installed. */
const folder = folderForFile();
const BUNDLES = 'node_modules/plumbline/dist/browser';
const write = (name, text) => writeFileSync(join(folder, name), text);
let open: Site;
let strict: Site;

beforeAll(async () => {
  await buildBundles(join(folder, BUNDLES));
  copyFileSync(join(root, 'package.json'), join(folder, 'node_modules/plumbline/package.json'));
  open = await serve(folder, 0);
  strict = await serve(folder, 0, { 'content-security-policy': "default-src 'none'; script-src 'self'" });
});

afterAll(() => {
  open.close();
  strict.close();
});

/** What a page of this markup logs, up to the line "end". */
async function linesOf(site, markup) {
  write('blank.html', '');
  write('page.html', `<!doctype html>${markup}`);
  const page = await openPage(`${site.url}blank.html`);
  const lines = [];
  page.on('console', (message) => message.type() === 'log' && lines.push(message.text()));
  await Promise.all([
    page.waitForEvent('console', (message) => message.text() === 'end'),
    page.goto(`${site.url}page.html`),
  ]);
  return lines.slice(0, -1);
}

/** Compiles, stores, pauses, saves and resumes; then shows whether `eval` is allowed. */
const lumaProgram = (from) => `
  import { Compiler, LumaError, Reader, VirtualMachine, Writer } from '${from}';
  const program = Reader.read(Writer.write(Compiler.compile('n = twice(21)\\nwait(10)\\nprint("n is {n}")')));
  const options = { functions: { twice: (n) => 2 * n } };
  const first = new VirtualMachine(program, options);
  console.log('sleeping', first.run().isSleeping);
  const second = new VirtualMachine(program, options);
  second.load(first.save());
  second.run(10);
  try { Compiler.compile('\\nx = ('); } catch (error) { console.log(error instanceof LumaError, error.position.lineStart); }
  try { new Function(''); console.log('eval'); } catch { console.log('no eval'); }
  console.log('end');`;
const lumaLines = ['sleeping true', 'n is 42', 'true 2', 'no eval'];

test('luma.js is at most 84 kB gzipped', () => {
  expect(gzipSync(readFileSync(join(folder, BUNDLES, 'luma.js'))).length).toBeLessThanOrEqual(84_000);
});

test('the notices of bundled libraries go with the bundles', () => {
  expect(readFileSync(join(folder, BUNDLES, 'LICENSES.txt'), 'utf8')).toContain('fastest-levenshtein\n===');
});

describeInChromium('the bundles', () => {
  test('luke.js gives the global luke, and no other', async () => {
    write(
      'shout.luke.js',
      "lang = {$: {s: {shout: {follow: ['{x}'], method: (_, x) => console.log(x + '!')}}}}; module.exports = lang",
    );
    const markup = `<script>const before = Object.keys(window)</script>
      <script src="${BUNDLES}/luke.js"></script>
      <script>
        luke.parse('print "Hello, I am embedded"');
        luke.parse('use shout.luke.js; shout hey');
        try { luke.parse('install left-pad') } catch (error) { console.log(error.kind, error.message) }
        console.log(Object.keys(window).filter((name) => !before.includes(name)).join());
        console.log('end');
      </script>`;
    expect(await linesOf(open, markup)).toEqual([
      '"Hello, I am embedded"',
      'hey!',
      expect.stringMatching(/^module .*cannot work in a browser/),
      'luke',
    ]);
  });

  test('luma.js works under a policy without unsafe-eval', async () => {
    write('main.js', lumaProgram(`./${BUNDLES}/luma.js`));
    expect(await linesOf(strict, '<script type="module" src="main.js"></script>')).toEqual(lumaLines);
  });

  test.each([
    ['translates hot code where it may', () => open, true, ['translated', 'violations 0']],
    ['keeps to the dispatch loop under that policy, after one try', () => strict, true, ['violations 1']],
    ['makes no try with translate: false', () => strict, false, ['violations 0']],
  ])('luma.js %s', async (_, site, translate, expected) => {
    // Violations are reported in order, so the image's comes after any of the machine's.
    write(
      'main.js',
      `import { Compiler, VirtualMachine } from './${BUNDLES}/luma.js';
      let violations = 0;
      let isTranslated = false;
      const end = () => [isTranslated && 'translated', 'violations ' + violations, 'end'].forEach((line) => line && console.log(line));
      addEventListener('securitypolicyviolation', ({ blockedURI }) => (blockedURI === 'eval' ? violations++ : end()));
      const make = (real, args) => ((isTranslated ||= args.length > 1), new real(...args));
      globalThis.Function = new Proxy(Function, { construct: make, apply: (real, _, args) => make(real, args) });
      const program = Compiler.compile('fn f(n): return n < 2 and 1 or f(n - 1) + f(n - 2)\\nfor i in 0..2000: f(3)\\nprint(f(20))');
      new VirtualMachine(program, { translate: ${translate} }).run();
      const image = Object.assign(new Image(), { src: 'absent.png' });
      if (${site() === open}) image.onerror = end;`,
    );
    expect(await linesOf(site(), '<script type="module" src="main.js"></script>')).toEqual(['10946', ...expected]);
  });

  test('luma.js works in a worker, under that policy', async () => {
    write('worker.js', lumaProgram(`./${BUNDLES}/luma.js`));
    write('main.js', "new Worker('worker.js', { type: 'module' })");
    expect(await linesOf(strict, '<script src="main.js"></script>')).toEqual(lumaLines);
  });

  test("a bundler gets both through the package's exports", async () => {
    const contents = `import luke, { parse } from 'plumbline/luke';
      luke.parse('var a 1'); parse('print a'); require('plumbline/luke').parse('print a');
      ${lumaProgram('plumbline/luma')}`;
    const { metafile } = await build({
      absWorkingDir: folder,
      stdin: { contents, resolveDir: folder },
      outfile: 'app.js',
      bundle: true,
      platform: 'browser',
      metafile: true,
    });
    expect(Object.keys(metafile.inputs).sort()).toEqual(['<stdin>', `${BUNDLES}/luke.mjs`, `${BUNDLES}/luma.js`]);
    expect(await linesOf(strict, '<script src="app.js"></script>')).toEqual(['1', '1', ...lumaLines]);
  });

  // The playground's tests run the whole corpus. These are the cases that the embedding API can run unaided.
  test('luma.js passes the cases that need only a source', async () => {
    const cases = loadCorpus(['luma']).filter((subject) => needsOf(subject).length === 0);
    write(
      'main.js',
      `import { Compiler, VirtualMachine } from './${BUNDLES}/luma.js';
      const { log } = console;
      log(JSON.stringify(${JSON.stringify(cases.map(({ request }) => request.source))}.map((source) => {
        let stdout = '';
        console.log = (line) => { stdout += line + '\\n'; };
        try {
          const vm = new VirtualMachine(Compiler.compile(source));
          while (!vm.run(1e9).isCompleted);
          return { stdout };
        } catch (error) {
          return { stdout, kind: error.kind };
        }
      })));
      log('end');`,
    );
    const [json] = await linesOf(strict, '<script type="module" src="main.js"></script>');
    expect(cases.length).toBeGreaterThan(500);
    expect(JSON.parse(json).map((outcome, index) => ({ id: cases[index].id, ...outcome }))).toEqual(
      cases.map(({ id, expected }) => ({ id, stdout: expected.stdout, kind: expected.error?.kind })),
    );
  });
});
