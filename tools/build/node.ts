import type { BuildOptions } from 'esbuild';
import manifest from '../../package.json' with { type: 'json' };
import { dist, root } from './paths.ts';

/** Hello world needs these, and finding and reading their many files would take longer than the rest of the run. */
const BUNDLED = ['commander', 'env-paths', 'fastest-levenshtein', 'pathe', 'picocolors', 'ramda'];

/** What every bundle for Node shares. All land directly in dist/, so that each finds `../spec/` and the workers. */
export const forNode = {
  absWorkingDir: root,
  outdir: dist,
  bundle: true,
  platform: 'node',
  target: 'node20',
  external: Object.keys(manifest.dependencies).filter((name) => !BUNDLED.includes(name)),
  metafile: true,
} satisfies BuildOptions;
