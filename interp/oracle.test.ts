import { describe, expect, test } from 'vitest';
import { dialects, parse, run, ScriptError } from './index.ts';
import { hello } from './testing/programs.ts';

describe.each(dialects)('%s', (dialect) => {
  const source = hello[dialect];

  test('an outcome has the output, the status, the folder and the effects', async () => {
    const files = { 'a/b.txt': 'text', 'c.bin': { base64: '/w==' } };
    expect(await run({ dialect, source, files })).toEqual({ stdout: 'one\ncafé\n', exitCode: 0, files, effects: [] });
  });

  test("a script's fault is data, and a missing entry is one", async () => {
    expect(await run({ dialect, source: '\n}' })).toMatchObject({
      exitCode: 1,
      error: { kind: 'syntax', file: `main.${dialect}`, line: 2, column: 1 },
    });
    expect((await run({ dialect, entry: 'absent' })).error).toMatchObject({ kind: 'io', file: 'absent' });
  });

  test('parse gives a tree of plain data, or throws a ScriptError', () => {
    expect(JSON.stringify(parse(dialect, source))).toContain('café');
    expect(() => parse(dialect, '}')).toThrow(ScriptError);
  });

  test('a source of 11 MiB is refused', async () => {
    expect((await run({ dialect, source: '\n'.repeat(11 * 2 ** 20) })).error.kind).toBe('limit');
  });
});

test.each([
  [{ dialect: 'lua', source: '' }, 'unknown dialect "lua"'],
  [{ dialect: 'rps' }, 'exactly one of'],
  [{ dialect: 'rps', source: '', backend: 'vm' }, 'no backend "vm"'],
  [{ dialect: 'rps', source: '', limits: { step: 1 } }, 'unknown limit "step"'],
])('the malformed request %j is rejected', async (request, message) => {
  await expect(run(request)).rejects.toThrow(message);
});
