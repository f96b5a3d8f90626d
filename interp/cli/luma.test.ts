import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCommand, temporaryFolder } from '../testing/index.ts';

const luma = (args, options) => runCommand('interp/cli/luma.ts', args, options);

test('a program and its module run from source, and from binaries alone', () => {
  const cwd = temporaryFolder({ 'game/main.luma': 'import "m"\nwait(1)\nprint(m.x)', 'game/m.luma': 'public x = [1]' });
  expect(luma(['game/main.luma'], { cwd })).toEqual({ status: 0, stdout: '[ 1 ]\n', stderr: '' });
  for (const file of ['game/main.luma', 'game/m.luma']) {
    expect(luma(['compile', file], { cwd }).status).toBe(0);
    rmSync(join(cwd, file));
  }
  expect(luma(['game/main.lumac'], { cwd }).stdout).toBe('[ 1 ]\n');
});

test('an error shows its line and the call stack, also from a binary with debug information', () => {
  const cwd = temporaryFolder({ 'a.luma': 'fn f():\n    return [][0]\nf()' });
  const { status, stderr } = luma(['a.luma'], { cwd });
  expect(status).toBe(1);
  expect(stderr).toMatch(/^a\.luma:2:14: range error: .*2 \| {5}return \[\]\[0\].*at f \(a\.luma:2:14\)/s);
  luma(['compile', '--debug', 'a.luma', '-o', 'a.bin'], { cwd });
  expect(luma(['a.bin'], { cwd }).stderr).toBe(stderr);
});

test('compile writes nothing for a faulty program, and never replaces its source', () => {
  const cwd = temporaryFolder({ 'bad.luma': 'x = ', 'good.luma': 'x = 1' });
  expect(luma(['compile', 'bad.luma'], { cwd }).status).toBe(1);
  expect(existsSync(join(cwd, 'bad.lumac'))).toBe(false);
  expect(luma(['compile', 'good.luma', '-o', './good.luma'], { cwd }).stderr).toContain('would replace good.luma');
  expect(readFileSync(join(cwd, 'good.luma'), 'utf8')).toBe('x = 1');
});

test("the original's binary is refused by name, and source that starts like one is not", () => {
  expect(luma(['-'], { input: 'LUX\u0001\0\0' }).stderr).toContain('original luma-lang');
  expect(luma(['-'], { input: 'LUX = 1\nprint(LUX)' }).stdout).toBe('1\n');
});

test('disassemble shows instructions under their source', () => {
  expect(luma(['disassemble', '-'], { input: 'x = "a"' }).stdout).toMatch(
    /; 1: x = "a"\n +1 +Constant +r1 "a"\n +2 +SetGlobal +r1 x\n/,
  );
});

test('--max-steps ends an endless loop', () => {
  expect(luma(['--max-steps', '5', '-'], { input: 'while true:' }).stderr).toContain('limit error');
});

test('with no file it is a shell', () => {
  expect(luma([], { input: 'fn f():\n  return 2\n\nprint(f())\n' }).stdout).toBe('2\n');
});
