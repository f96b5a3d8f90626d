/** Each command as one CommonJS file, which starts much sooner than a graph of ES modules. */
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, type Metafile } from 'esbuild';
import type manifest from '../../package.json';
import { forNode } from './node.ts';
import { dist, root } from './paths.ts';

/** `warmUp` is a command line and a script for it: what they make V8 compile is cached. */
const commands: Record<keyof typeof manifest.bin, { entry: string; warmUp: [args: string, script: string] }> = {
  plumbline: { entry: 'tools/plumbline.ts', warmUp: ['run rps -', 'log "hello"'] },
  rps: { entry: 'interp/cli/rps.ts', warmUp: ['-', 'log "hello"'] },
  luke: { entry: 'interp/cli/luke.ts', warmUp: ['run -', 'print hello;'] },
  dus: { entry: 'interp/cli/dus.ts', warmUp: ['-', 'printl ("hello");'] },
  luma: { entry: 'interp/cli/luma.ts', warmUp: ['-', 'print("hello")'] },
};

export async function buildCommands(): Promise<Metafile> {
  const { metafile } = await build({
    ...forNode,
    entryPoints: Object.entries(commands).map(([name, { entry }]) => ({ in: entry, out: name })),
    format: 'cjs',
    outExtension: { '.js': '.cjs' },
    // launch.cjs calls this function. A script of `vm` has no `import()`, so that becomes a lazy `require`.
    banner: { js: "(function (require, bundleUrl) { 'use strict';" },
    footer: { js: '})' },
    define: { 'import.meta.url': 'bundleUrl' },
    supported: { 'dynamic-import': false },
    minifyWhitespace: true,
    lineLimit: 200,
  });
  copyFileSync(join(root, 'tools/build/launch.cjs'), join(dist, 'launch.cjs'));
  mkdirSync(join(dist, 'bin'), { recursive: true });
  for (const [name, { warmUp }] of Object.entries(commands)) {
    makeAscii(join(dist, `${name}.cjs`));
    const launcher = `#!/usr/bin/env node\nrequire('../launch.cjs')('${name}');\n`;
    writeFileSync(join(dist, 'bin', `${name}.cjs`), launcher, { mode: 0o755 });
    writeCache(name, ...warmUp);
  }
  return metafile;
}

/** esbuild leaves regular expressions unescaped, and one such character makes a file several times slower to read. */
function makeAscii(file: string): void {
  const escaped = (unit: string) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  writeFileSync(file, readFileSync(file, 'utf8').replace(/[^\0-\x7f]/g, escaped));
}

function writeCache(name: string, args: string, input: string): void {
  const program = `
    const { script, cache } = require('./launch.cjs')('${name}');
    process.on('exit', () => require('node:fs').writeFileSync(cache, script.createCachedData()));`;
  // Neither the builder's own modules nor its V8 flags may shape the cache.
  const env = { ...process.env, PLUMBLINE_HOME: join(dist, 'nobody'), NODE_OPTIONS: '' };
  execFileSync(process.execPath, ['--eval', program, '--', ...args.split(' ')], { cwd: dist, env, input });
}
