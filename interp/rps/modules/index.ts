import { basic } from '../basic/index.ts';
export const officialModules = [basic];
export function officialName(name: string): string {
  return name;
}
