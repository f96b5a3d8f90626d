import type { DialectName } from '../../../interp/registry.ts';
import type { ProgramGenerator } from '../writer.ts';
import { du } from './du.ts';
import { luke } from './luke.ts';
import { luma } from './luma/index.ts';
import { rps } from './rps/index.ts';

export const generators: Record<DialectName, ProgramGenerator> = { rps, luke, du, luma };
