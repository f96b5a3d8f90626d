import { readFileSync } from 'node:fs';
import { deflateSync, inflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { readLink, writeLink } from './link.ts';
import { draftOf, requestOf } from './request.ts';

const pack = (data) => `v1.${deflateSync(JSON.stringify(data)).toString('base64url')}`;
const unpack = (fragment) => JSON.parse(inflateSync(Buffer.from(fragment.slice(3), 'base64url')).toString());

const harmless = {
  dialect: 'luke',
  entry: 'main.luke',
  files: { 'main.luke': 'print "é 😀"\r\n', 'a.json': '{}', 'a.bin': { base64: '/w==' } },
  http: { 'https://example.com/a': { status: 201, body: 'text' } },
  stdin: 'a\n',
};
const withModules = {
  ...harmless,
  files: { ...harmless.files, 'a.luke.js': '1', 'lib/B.CJS': '2', 'c.mjs': '3' },
  http: { ...harmless.http, 'https://example.com/d.js?v=1': { body: '4' } },
};
const modules = ['a.luke.js', 'lib/B.CJS', 'c.mjs', 'https://example.com/d.js?v=1'];

test('a link of version 1 opens', async () => {
  const { draft } = await readLink(readFileSync(new URL('fixtures/link-v1.txt', import.meta.url), 'utf8').trim());
  expect(draft.isFromLink).toBe(true);
  expect(requestOf(draft)).toEqual({
    dialect: 'luma',
    source: 'on hit(n): print("é {n}")\n',
    events: [{ at: 5, name: 'hit', args: [7] }],
  });
});

test('a link carries all of a request but its JavaScript modules', async () => {
  const { fragment, leftOut } = await writeLink(draftOf('luke/scratch', withModules));
  expect(fragment).toMatch(/^v1\.[\w-]+$/);
  expect(unpack(fragment)).toEqual(harmless);
  expect(leftOut).toEqual(modules);
});

test('JavaScript modules are dropped from a link that was made by hand', async () => {
  const { draft, leftOut } = await readLink(pack(withModules));
  expect(requestOf(draft)).toEqual(harmless);
  expect(leftOut).toEqual(modules);
});

test.each([
  ['no version', 'hello', /holds no program/],
  ['a later version', 'v2.abc', /version 2/],
  ['no base64', 'v1.%%%', /damaged/],
  ['its end cut off', pack(harmless).slice(0, -9), /cut short/],
  ['an unknown dialect', pack({ dialect: 'lisp', source: '' }), /not a program/],
  ['no program', pack({ dialect: 'luma' }), /not a program/],
  ['a claim to be trusted', pack({ dialect: 'luma', source: '', isFromLink: false }), /not a program/],
  ['a path out of the folder', pack({ dialect: 'luma', source: '', files: { '../a': '' } }), /not a program/],
  ['too much inside', pack({ dialect: 'luma', source: ' '.repeat(2_000_000) }), /over 1 MB/],
])('a link with %s is refused', async (_, fragment, message) => {
  await expect(readLink(fragment)).rejects.toThrow(message);
});

test('no link is made that could not be opened', async () => {
  const draft = draftOf('luma/scratch', { dialect: 'luma', source: ' '.repeat(1_000_000) });
  await expect(writeLink(draft)).rejects.toThrow(/too large for a link/);
});
