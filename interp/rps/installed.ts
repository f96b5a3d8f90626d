import type { Host } from '../core/host.ts';
import { officialModules } from './modules/index.ts';
export function installedModules(_: Host) {
  return officialModules;
}
