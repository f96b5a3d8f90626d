import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCommand, temporaryFolder } from '../testing/index.ts';

const luke = (args, options) => runCommand('interp/cli/luke.ts', args, options);
const moduleWith = (method) => `exports.$ = { m: { go: { follow: [], method() { ${method} } } } };`;

test('run reads a file as it was saved, and shows an error with its calls', () => {
  const text = '\uFEFFprint "é";\r\nfunc f () {\r\n  prnt a\r\n};\r\nf();';
  const cwd = temporaryFolder({ 'my app/main.luke': Buffer.from(text, 'utf16le') });
  expect(luke(['run', 'my app/main.luke'], { cwd })).toEqual({
    status: 1,
    stdout: '"é"\n',
    stderr: `my app/main.luke:3:3: name error: there is no command "prnt"
  3 |   prnt a
    |   ^
hint: did you mean "print"?
  at f (my app/main.luke:3:3)
  at <main> (my app/main.luke:5:1)
`,
  });
});

test('include runs a file, then the shell in its state', () => {
  const cwd = temporaryFolder({ 'main.luke': 'print start; var color blue;' });
  const result = luke(['include', 'main.luke'], { cwd, input: 'print color\n' });
  expect(result).toEqual({ status: 0, stdout: 'start\nblue\n', stderr: '' });
});

test('a file in place of a command is a wrong command line', () => {
  expect(luke(['main.luke'])).toMatchObject({ status: 2, stderr: expect.stringContaining('luke run FILE') });
});

test('a permanent module is there in a later run in another folder, until it is unused', () => {
  const env = { PLUMBLINE_HOME: join(temporaryFolder(), 'new') };
  luke(['run', '-'], {
    env,
    cwd: temporaryFolder({ 'm.js': moduleWith('console.log("kept")') }),
    input: 'use permanent m.js',
  });
  expect(luke(['run', '-'], { env, cwd: temporaryFolder(), input: 'go; unuse m.js' }).stdout).toBe('kept\n');
  expect(luke(['run', '-'], { env, input: 'list modules' }).stdout).toBe('default\n');
});

test('install gives modules a package, and runs none of its scripts', () => {
  const script = `node -e "require('fs').writeFileSync('ran', '')"`;
  const cwd = temporaryFolder({
    'tool/package.json': JSON.stringify({ name: 'tool', version: '1.0.0', scripts: { postinstall: script } }),
    'tool/index.js': 'module.exports = "from the package";',
    'm.js': moduleWith('console.log(require("tool"))'),
  });
  const env = { npm_config_offline: 'true', npm_config_update_notifier: 'false' };
  const result = luke(['run', '-'], { cwd, env, input: 'install ./tool; use m.js; go' });
  expect(result).toEqual({ status: 0, stdout: 'from the package\n', stderr: '' });
  expect(existsSync(join(cwd, 'tool/ran'))).toBe(false);
});

test("a fault in a module's timer shows no JavaScript stack", () => {
  const cwd = temporaryFolder({ 'm.js': moduleWith('setTimeout(() => { throw new Error("late"); })') });
  expect(luke(['run', '-'], { cwd, input: 'use m.js; go' })).toEqual({
    status: 1,
    stdout: '',
    stderr: 'module error: a module failed after its statement had ended: late\n',
  });
});
