/** FNV-1a over the parts, cut to 31 bits and never 0. Stored files hold these numbers, so they must never change. */
export function digestAll(parts: readonly (string | number)[]): number {
  let hash = 0x811c9dc5 | 0;
  for (const part of parts) {
    if (typeof part === 'number') for (let shift = 0; shift < 32; shift += 8) hash = mix(hash, (part >>> shift) & 0xff);
    else for (let at = 0; at < part.length; at++) hash = mix(hash, part.charCodeAt(at));
    hash = mix(hash, 0x10000);
  }
  return hash >>> 1 || 1;
}

function mix(hash: number, unit: number): number {
  return Math.imul(hash ^ unit, 0x01000193);
}
