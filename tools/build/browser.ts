/** The bundles for a page, and the playground. tools/playground/README.md describes them. */
import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateRawSync } from 'node:zlib';
import { type BuildOptions, build, type Plugin } from 'esbuild';
import { build as rolldown } from 'rolldown';
import { dialects } from '../../interp/registry.ts';
import { libraryOf } from '../playground/library.ts';
import { licenceNotices } from './licences.ts';
import { root } from './paths.ts';

const playground = join(root, 'tools/playground');

/** For an import that needs Node, the file that a page gets in its place. An import of ours is named by its path. */
type Variants = Record<string, string>;

const pageVariants: Variants = {
  figlet: 'tools/browser/figlet.ts',
  'interp/host/javascript.ts': 'interp/host/page-javascript.ts',
};

const playgroundVariants: Variants = {
  ...pageVariants,
  'interp/host/javascript.ts': 'tools/playground/worker/javascript.ts',
  'node:util': 'tools/playground/worker/util.ts',
};

function substituting(variants: Variants): Plugin {
  return {
    name: 'variants',
    setup({ onResolve }) {
      onResolve({ filter: /^[^.]|\.ts$/ }, ({ path, resolveDir }) => {
        const isMeant = (name: string) => name === path || join(root, name) === join(resolveDir, path);
        const [, variant] = Object.entries(variants).find(([name]) => isMeant(name)) ?? [];
        return variant === undefined ? undefined : { path: join(root, variant) };
      });
    },
  };
}

/** What tools/browser/figlet.ts declares. */
function packedFonts(): string {
  const folder = join(root, 'node_modules/figlet/fonts');
  const fonts = readdirSync(folder)
    .filter((file) => file.endsWith('.flf'))
    .map((file) => [file.replace(/\.flf$/, ''), deflateRawSync(readFileSync(join(folder, file))).toString('base64')]);
  return JSON.stringify(Object.fromEntries(fonts));
}

/** Gives the paths of the sources that went in. */
async function bundle(options: BuildOptions): Promise<string[]> {
  const { metafile } = await build({
    absWorkingDir: root,
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    target: 'es2023',
    legalComments: 'none',
    ...options,
    metafile: true,
  });
  return Object.keys(metafile.inputs);
}

/** The same for a file whose size matters most. What Rolldown makes of Luma is 5% smaller when it is gzipped. */
async function bundleTightly(input: string, file: string): Promise<string[]> {
  const { output } = await rolldown({
    cwd: root,
    input,
    platform: 'browser',
    transform: { target: 'es2023' },
    output: { file, minify: true, comments: false },
  });
  return output.flatMap((part) => (part.type === 'chunk' ? part.moduleIds : []));
}

/** For a bundle that holds `run`. Each dialect, and each library of RPScript, is a file that is fetched on first use. */
function withOracle(variants: Variants, define?: BuildOptions['define']): BuildOptions {
  return {
    splitting: true,
    plugins: [substituting(variants)],
    define: { ...define, PACKED_FONTS: JSON.stringify(packedFonts()) },
  };
}

/** luke.js is a plain script, so bundlers get luke.mjs. */
export async function buildBundles(folder: string): Promise<void> {
  const single = (entry: string, name: string) => ({ entryPoints: [entry], outfile: join(folder, name) });
  // Only the addresses of threads use `import.meta.url`. A page starts none, but a bundler would look for their files.
  const oracle = withOracle(pageVariants, { 'import.meta.url': '"file:///"' });
  const sources = await Promise.all([
    bundle({ ...single('interp/luke/browser.ts', 'luke.js'), format: 'iife', globalName: 'luke' }),
    bundle(single('interp/luke/browser.ts', 'luke.mjs')),
    bundleTightly('interp/luma/index.ts', join(folder, 'luma.js')),
    bundleTightly('interp/luma/luma-lang/index.ts', join(folder, 'luma-lang.js')),
    bundle({ ...oracle, entryPoints: ['interp/index.ts'], outdir: join(folder, 'oracle') }),
  ]);
  writeFileSync(join(folder, 'LICENSES.txt'), licenceNotices(sources.flat()));
}

export async function buildPlayground(folder: string): Promise<void> {
  mkdirSync(join(folder, 'library'), { recursive: true });
  await Promise.all([buildPage(folder), writeLibraries(join(folder, 'library'))]);
}

/** Everything lands directly in `folder`, so that the worker and `library/` are found from any chunk. */
async function buildPage(folder: string): Promise<void> {
  const sources = await bundle({
    ...withOracle(playgroundVariants),
    entryPoints: {
      page: join(playground, 'page/main.ts'),
      style: join(playground, 'page/style/index.css'),
      worker: join(playground, 'worker/main.ts'),
    },
    outdir: folder,
  });
  for (const name of ['index.html', 'icon.svg']) copyFileSync(join(playground, 'page', name), join(folder, name));
  writeFileSync(join(folder, 'LICENSES.txt'), licenceNotices(sources));
}

async function writeLibraries(folder: string): Promise<void> {
  for (const dialect of dialects) {
    writeFileSync(join(folder, `${dialect}.json`), JSON.stringify(await libraryOf(dialect)));
  }
}
