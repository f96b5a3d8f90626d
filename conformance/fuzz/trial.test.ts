import { expect, test, vi } from 'vitest';
import { fuzz } from './fuzz.ts';
import { reportOn } from './report.ts';
import { ask } from './trial.ts';

// An oracle with a bug of its own.
vi.mock('../../interp/oracle.ts', async (importOriginal) => {
  const oracle = await importOriginal();
  const run = async (request) => {
    if (request.source?.includes('version')) throw new TypeError('a planted bug');
    return oracle.run(request);
  };
  return { ...oracle, run };
});

test('a crash of the oracle is found and shrunk, with no second backend', async () => {
  const report = reportOn('luke', await fuzz({ dialect: 'luke', backends: [], seed: 1, count: 200 }));
  expect(report).toContain('# luke on reference: crash: TypeError: a planted bug\n');
  expect(report).toMatch(/source: \|\n {4}version;?\n {2}stdout: ""/);
});

test.each(['while true:', 'print("😀"[0])'])('nothing is expected of %s', async (source) => {
  const request = { dialect: 'luma', source };
  expect(await ask(request, [])).toEqual({ request });
});

test("an error's file is expected only where it is not the main one", async () => {
  const errorOf = async (source) =>
    (await ask({ dialect: 'luma', source, files: { 'm.luma': 'x' } }, [])).expected.error;
  expect(await errorOf('x')).toEqual({ kind: 'name', line: 1 });
  expect(await errorOf('import "m"')).toEqual({ kind: 'name', line: 1, file: 'm.luma' });
});
