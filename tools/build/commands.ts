/** Each command as one CommonJS file, which starts much sooner than a graph of ES modules. */
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, type Metafile, type Plugin } from 'esbuild';
import { dialects } from '../../interp/registry.ts';
import { hello } from '../../interp/testing/programs.ts';
import type manifest from '../../package.json';
import { forNode } from './node.ts';
import { dist, root } from './paths.ts';

type WarmUp = [args: string, script: string];

/** What the command lines and scripts of `warmUps` make V8 compile is cached. */
const commands: Record<keyof typeof manifest.bin, { entry: string; warmUps: WarmUp[] }> = {
  plumbline: { entry: 'tools/plumbline.ts', warmUps: dialects.map((name) => [`run ${name} -`, hello[name]]) },
  rps: { entry: 'interp/cli/rps.ts', warmUps: [['-', hello.rps]] },
  luke: { entry: 'interp/cli/luke.ts', warmUps: [['run -', hello.luke]] },
  dus: { entry: 'interp/cli/dus.ts', warmUps: [['-', hello.du]] },
  luma: { entry: 'interp/cli/luma.ts', warmUps: [['-', hello.luma]] },
};

/**
 * These modules load Node's streams and sockets, which hello world does not need. A stand-in requires its module when a
 * member is first read. `node:process` is the global, but requiring it opens the standard streams.
 */
const deferSlowModules: Plugin = {
  name: 'defer-slow-modules',
  setup({ onResolve, onLoad }) {
    const namespace = 'deferred';
    onResolve({ filter: /^(node:(child_process|process|tty)|picocolors)$/ }, ({ path, namespace: importer }) =>
      importer === namespace ? undefined : { path, namespace },
    );
    onLoad({ filter: /./, namespace }, async ({ path }) => {
      if (path === 'node:process') return { contents: 'module.exports = process' };
      const names = Object.keys((await import(path)).default);
      const getters = names.map((name) => `get ${name}() { return require('${path}').${name} }`);
      return { contents: `module.exports = { ${getters.join()} }`, resolveDir: root };
    });
  },
};

export async function buildCommands(): Promise<Metafile> {
  const { metafile } = await build({
    ...forNode,
    entryPoints: Object.entries(commands).map(([name, { entry }]) => ({ in: entry, out: name })),
    plugins: [deferSlowModules],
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
  for (const [name, { warmUps }] of Object.entries(commands)) {
    makeAscii(join(dist, `${name}.cjs`));
    const launcher = `#!/usr/bin/env node\nrequire('../launch.cjs')('${name}');\n`;
    writeFileSync(join(dist, 'bin', `${name}.cjs`), launcher, { mode: 0o755 });
    for (const warmUp of warmUps) extendCache(name, ...warmUp);
  }
  return metafile;
}

/** esbuild leaves regular expressions unescaped, and one such character makes a file several times slower to read. */
function makeAscii(file: string): void {
  const escaped = (unit: string) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  writeFileSync(file, readFileSync(file, 'utf8').replace(/[^\0-\x7f]/g, escaped));
}

function extendCache(name: string, args: string, input: string): void {
  const program = `
    const { script, cache } = require('./launch.cjs')('${name}');
    process.on('exit', () => require('node:fs').writeFileSync(cache, script.createCachedData()));`;
  // Neither the builder's own modules nor its V8 flags may shape the cache.
  const env = { ...process.env, PLUMBLINE_HOME: join(dist, 'nobody'), NODE_OPTIONS: '' };
  execFileSync(process.execPath, ['--eval', program, '--', ...args.split(' ')], { cwd: dist, env, input });
}
