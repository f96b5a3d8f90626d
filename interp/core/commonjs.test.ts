import { expect, test, vi } from 'vitest';
import { MemoryHost } from '../host/memory.ts';
import { CommonJsLoader, callForeign } from './commonjs.ts';
import { Exit, ScriptError } from './errors.ts';
import { defaultLimits } from './limits.ts';

function start(files, provided) {
  const host = new MemoryHost({ files }, defaultLimits);
  return { host, loader: new CommonJsLoader(host, provided) };
}

const load = (text) => start({ 'my lib/m.js': text }).loader.loadFile('my lib/m.js');

test('a module requires its neighbours, JSON, Node and what the dialect provides', () => {
  const files = {
    'lib/m.js': `module.exports = [require('./a'), require('../data.json'), require('./folder'),
      require('node:path').extname(__filename), require('own')];`,
    'lib/a.js': 'this.a = 1 // no line break',
    'lib/folder/index.js': '#!/usr/bin/env node\nexports.b = 2',
    'data.json': '\uFEFF[3]',
  };
  expect(start(files, { own: 4 }).loader.loadFile('lib/m')).toEqual([{ a: 1 }, [3], { b: 2 }, '.js', 4]);
});

test('a file runs once, and a cycle sees what has been exported so far', () => {
  const { host, loader } = start({
    'a.js': `exports.early = 1; require('./b'); exports.late = 2;`,
    'b.js': `console.log(require('./a.js'))`,
  });
  expect(loader.loadFile('a')).toBe(loader.loadFile('./a.js'));
  expect(host.stdout).toBe('{ early: 1 }\n');
});

test('a file that failed runs again', () => {
  const { host, loader } = start({ 'm.js': 'console.log("try"); throw 1' });
  expect(() => loader.loadFile('m')).toThrow(ScriptError);
  expect(() => loader.loadFile('m')).toThrow(ScriptError);
  expect(host.stdout).toBe('try\ntry\n');
});

test('undeclared names reach neither globalThis nor another loader', () => {
  const text = 'tally = (tally ?? 0) + 1; for (item of [1]); module.exports = tally;';
  expect([load(text), load(text)]).toEqual([1, 1]);
  expect(['tally', 'item'].filter((name) => name in globalThis)).toEqual([]);
});

test('the console writes through the host', () => {
  const { host, loader } = start({ 'm.js': `console.log('%d%%', 5, [1]); console.info(); console.error('oh')` });
  const warn = vi.spyOn(host, 'warn');
  loader.loadFile('m');
  expect([host.stdout, warn.mock.calls]).toEqual(['5% [ 1 ]\n\n', [['oh\n']]]);
});

test.each([
  ['\n\nnull.x', 'module', /^my lib\/m\.js failed: .*null.* \(at my lib\/m\.js:3\)$/],
  ['\nlet a b', 'module', /\(at my lib\/m\.js:2\)$/],
  ['throw "text"', 'module', /failed: text$/],
  ['throw null', 'module', /failed: null$/],
  ['import a from "a"', 'module', /write it as CommonJS/],
  ['require("./none")', 'module', /cannot find the JavaScript module my lib\/none/],
  ['require("@plumbline/none")', 'module', /^[^\n]*Cannot find module[^\n]*install that package/],
  ['(function f() { f(); })()', 'limit', /too deeply/],
])('%j is a %s error', (text, kind, explanation) => {
  expect(() => load(text)).toThrow(expect.objectContaining({ kind, explanation: expect.stringMatching(explanation) }));
});

test('a function that fails after loading is placed in its file', () => {
  const { fail } = load('exports.fail = () => {\n  throw new Error("no");\n};');
  expect(() => callForeign('fail', fail)).toThrow('fail failed: no (at my lib/m.js:2)');
});

test.each([new ScriptError('io', 'ours'), new Exit(3)])('our own %o passes through', (ours) => {
  const call = vi.fn(() =>
    callForeign('f', () => {
      throw ours;
    }),
  );
  expect(call).toThrow();
  expect(call.mock.results[0].value).toBe(ours);
});
