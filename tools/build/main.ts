import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildBundles, buildPlayground } from './browser.ts';
import { buildPackage } from './package.ts';
import { dist } from './paths.ts';

rmSync(dist, { recursive: true, force: true });
await buildPackage();
await Promise.all([buildBundles(join(dist, 'browser')), buildPlayground(join(dist, 'browser/playground'))]);
