/** Bundles the commands and the library into dist/, so that an installed package needs neither tsx nor peggy. */
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import manifest from '../../package.json' with { type: 'json' };
import { licenceNotices } from './licences.ts';
import { dist, root } from './paths.ts';

/** Everything lands directly in dist/, so that `../spec/` and the workers are found from any chunk. */
const library = {
  index: 'interp/index.ts',
  luma: 'interp/luma/index.ts',
  luke: 'interp/luke/index.ts',
  conformance: 'conformance/index.ts',
};

const commands: Record<keyof typeof manifest.bin, string> = {
  plumbline: 'tools/plumbline.ts',
  rps: 'interp/cli/rps.ts',
  luke: 'interp/cli/luke.ts',
  dus: 'interp/cli/dus.ts',
  luma: 'interp/cli/luma.ts',
};

const workers = [
  'interp/host/http-worker.mjs',
  'interp/rps/third-party/rps-worker.mjs',
  'conformance/backends/module-worker.mjs',
];

/** Hello world needs these, and finding and reading their many files would take longer than the rest of the run. */
const BUNDLED = ['commander', 'env-paths', 'fastest-levenshtein', 'pathe', 'picocolors', 'ramda'];

const forNode = {
  absWorkingDir: root,
  outdir: dist,
  bundle: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
} as const;

export async function buildPackage(): Promise<void> {
  const entries = Object.entries(commands).map(([name, file]) => [`${name}-command`, file]);
  const { metafile } = await build({
    ...forNode,
    entryPoints: { ...library, ...Object.fromEntries(entries) },
    splitting: true,
    external: Object.keys(manifest.dependencies).filter((name) => !BUNDLED.includes(name)),
    inject: [join(root, 'tools/build/require.ts')],
    metafile: true,
  });
  await build({
    ...forNode,
    entryPoints: workers,
    entryNames: '[name]',
    outExtension: { '.js': '.mjs' },
    packages: 'external',
  });
  for (const name of Object.keys(commands)) writeLauncher(name);
  writeFileSync(join(dist, 'LICENSES.txt'), licenceNotices(metafile));
  writeTypes();
}

function writeLauncher(name: string): void {
  mkdirSync(join(dist, 'bin'), { recursive: true });
  const script = `#!/usr/bin/env node\nimport '../${name}-command.js';\n`;
  writeFileSync(join(dist, 'bin', `${name}.js`), script, { mode: 0o755 });
}

function writeTypes(): void {
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, '--project', join(root, 'tools/build/tsconfig.types.json')], {
    stdio: 'inherit',
  });
}
