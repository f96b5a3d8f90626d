import { rmSync } from 'node:fs';
import { buildPackage } from './package.ts';
import { dist } from './paths.ts';

rmSync(dist, { recursive: true, force: true });
await buildPackage();
