import { defaultLimits } from '../../../interp/core/limits.ts';
import { Source } from '../../../interp/core/source.ts';
import { endingOf, reportOf } from '../../../interp/execute.ts';
import { loadDialect } from '../../../interp/registry.ts';
import { outline } from './outline.ts';
import type { Job, Result } from './protocol.ts';

export async function examine({ dialect, file, text }: Job<'examine'>): Promise<Result<'examine'>> {
  const { parse, limits } = await loadDialect(dialect);
  const source = new Source(file, text);
  const result: Result<'examine'> = {};
  const { error } = await endingOf(file, async () => {
    result.tree = outline(parse(source, { ...defaultLimits, ...limits }), source);
    if (dialect === 'luma') result.bytecode = await bytecodeOf(source);
  });
  return error ? { error: reportOf(error) } : result;
}

async function bytecodeOf({ file, text }: Source): Promise<string> {
  const { Compiler, disassemble } = await import('../../../interp/luma/index.ts');
  return disassemble(Compiler.compile(text, file));
}
