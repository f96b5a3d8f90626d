/** The bundles for a page, and the playground. tools/playground/README.md describes them. */
import { copyFileSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type BuildOptions, build, type Metafile, type Plugin } from 'esbuild';
import { dialects } from '../../interp/registry.ts';
import { libraryOf } from '../playground/library.ts';
import { licenceNotices } from './licences.ts';
import { root } from './paths.ts';

const forBrowsers = {
  absWorkingDir: root,
  bundle: true,
  minify: true,
  format: 'esm',
  platform: 'browser',
  target: 'es2023',
  legalComments: 'none',
  metafile: true,
} satisfies BuildOptions;

/** luke.js is a plain script, so bundlers get luke.mjs. */
export async function buildBundles(folder: string): Promise<void> {
  const bundle = (entry: string, name: string, options?: Pick<BuildOptions, 'format' | 'globalName'>) =>
    build({ ...forBrowsers, entryPoints: [entry], outfile: join(folder, name), ...options });
  const bundles = await Promise.all([
    bundle('interp/luke/browser.ts', 'luke.js', { format: 'iife', globalName: 'luke' }),
    bundle('interp/luke/browser.ts', 'luke.mjs'),
    bundle('interp/luma/index.ts', 'luma.js'),
  ]);
  writeFileSync(join(folder, 'LICENSES.txt'), licenceNotices(...bundles.map(({ metafile }) => metafile)));
}

const playground = join(root, 'tools/playground');

/** What the worker imports in place of the parts that need Node. */
const workerVariants: Plugin = {
  name: 'worker-variants',
  setup({ onResolve }) {
    const variant = (name: string) => ({ path: join(playground, 'worker', name) });
    onResolve({ filter: /^figlet$/ }, () => variant('figlet.ts'));
    onResolve({ filter: /^node:util$/ }, () => variant('util.ts'));
    onResolve({ filter: /^\.\/javascript\.ts$/ }, ({ resolveDir }) =>
      resolveDir === join(root, 'interp/host') ? variant('javascript.ts') : undefined,
    );
  },
};

/** Everything lands directly in `folder`, so that `fonts/` and `library/` are found from any chunk. */
export async function buildPlayground(folder: string): Promise<void> {
  mkdirSync(join(folder, 'library'), { recursive: true });
  await Promise.all([buildPage(folder), writeLibraries(join(folder, 'library'))]);
  copyFonts(join(folder, 'fonts'));
}

async function buildPage(folder: string): Promise<void> {
  const { metafile } = await build({
    ...forBrowsers,
    entryPoints: {
      page: join(playground, 'page/main.ts'),
      style: join(playground, 'page/style/index.css'),
      worker: join(playground, 'worker/main.ts'),
    },
    outdir: folder,
    splitting: true,
    plugins: [workerVariants],
  });
  for (const name of ['index.html', 'icon.svg']) copyFileSync(join(playground, 'page', name), join(folder, name));
  writeFileSync(join(folder, 'LICENSES.txt'), playgroundNotices(metafile));
}

async function writeLibraries(folder: string): Promise<void> {
  for (const dialect of dialects) {
    writeFileSync(join(folder, `${dialect}.json`), JSON.stringify(await libraryOf(dialect)));
  }
}

/** boolbase, which cheerio brings, names its licence only in its package.json. */
function playgroundNotices({ inputs, outputs }: Metafile): string {
  const others = Object.entries(inputs).filter(([path]) => !path.includes('node_modules/boolbase/'));
  const notices = licenceNotices({ inputs: Object.fromEntries(others), outputs });
  return `${notices}\n\nboolbase\n========\nISC License, by Felix Boehm\n`;
}

function copyFonts(folder: string): void {
  const from = join(root, 'node_modules/figlet/fonts');
  const files = readdirSync(from).filter((file) => file.endsWith('.flf'));
  mkdirSync(folder, { recursive: true });
  for (const file of files) copyFileSync(join(from, file), join(folder, file));
  writeFileSync(join(folder, 'index.json'), JSON.stringify(files.map((file) => file.replace(/\.flf$/, ''))));
}
