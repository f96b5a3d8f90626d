import { messageOf } from '../../interp/core/errors.ts';
import { run } from '../../interp/oracle.ts';
import { type DialectName, loadDialect } from '../../interp/registry.ts';
import type { Backend } from './backend.ts';

/** Plumbline's own backends for these dialects, the reference first. They run in this process. */
export async function builtinBackends(chosen: readonly DialectName[]): Promise<Backend[]> {
  const dialectsByBackend = new Map<string, DialectName[]>();
  for (const dialect of chosen) {
    for (const name of (await loadDialect(dialect)).backends) {
      dialectsByBackend.set(name, [...(dialectsByBackend.get(name) ?? []), dialect]);
    }
  }
  return [...dialectsByBackend].map(([name, dialects]) => ({
    name,
    dialects,
    lacks: () => [],
    run: (request) =>
      run({ ...structuredClone(request), backend: name }).then(
        (outcome) => ({ outcome }),
        (thrown) => ({ failure: 'crash', detail: (thrown instanceof Error && thrown.stack) || messageOf(thrown) }),
      ),
  }));
}
