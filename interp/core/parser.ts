import { codePointName, explainLookalike } from './characters.ts';
import { encodeText } from './encoding.ts';
import { placed, ScriptError } from './errors.ts';
import { type Limits, limitError } from './limits.ts';
import type { Source } from './source.ts';

/** What grammar/common.peggy offers to every grammar's actions. */
interface ParserSupport {
  fail(offset: number, message: string, hint?: string): never;
  /** For something that opens at `offset` and is still open at the end of the input. */
  unclosed(offset: number, message: string, hint?: string): never;
  enter(offset: number): true;
  leave(): true;
  checkChain(offset: number, length: number): void;
}

type GeneratedParser = (text: string, options: object) => unknown;

interface PeggyError {
  location: { start: { offset: number } };
  expected: { type: string; text?: string; description?: string }[] | null;
}

/** Runs a generated parser under the limits on source text. The grammar vouches for the type of its tree. */
export function runParser<Tree>(parser: GeneratedParser, source: Source, limits: Limits, options: object = {}): Tree {
  checkSourceSize(source, limits);
  try {
    return parser(source.text, { ...options, support: supportFor(source, limits) }) as Tree;
  } catch (thrown) {
    throw isPeggyError(thrown) ? unexpected(source, thrown) : placed(thrown, source, 0);
  }
}

export function checkSourceSize(source: Source, limits: Limits): void {
  const { length } = source.text;
  const surelyFits = length * 3 <= limits.sourceBytes;
  if (!surelyFits && (length > limits.sourceBytes || encodeText(source.text).length > limits.sourceBytes)) {
    throw limitError(limits, 'sourceBytes').at(source, 0);
  }
}

/** A `syntax` error at `offset`. If a character that only looks like syntax stands there, that is the cause. */
export function syntaxError(source: Source, offset: number, message: string, hint?: string): ScriptError {
  const cause = explainLookalike(source.text.charAt(offset)) ?? { message, hint };
  return new ScriptError('syntax', cause.message, cause.hint).at(source, offset);
}

function supportFor(source: Source, limits: Limits): ParserSupport {
  let depth = 0;
  return {
    fail(offset, message, hint) {
      throw syntaxError(source, offset, message, hint);
    },
    unclosed(offset, message, hint) {
      throw Object.assign(syntaxError(source, offset, message, hint), { unfinished: true });
    },
    enter(offset) {
      if (++depth > limits.nesting) throw limitError(limits, 'nesting').at(source, offset);
      return true;
    },
    leave() {
      depth--;
      return true;
    },
    checkChain(offset, length) {
      if (length > limits.chainLength) throw limitError(limits, 'chainLength').at(source, offset);
    },
  };
}

function isPeggyError(thrown: unknown): thrown is PeggyError {
  return thrown instanceof SyntaxError && 'expected' in thrown && 'location' in thrown;
}

function unexpected(source: Source, { location, expected }: PeggyError): ScriptError {
  const { offset } = location.start;
  const found = `unexpected ${describeAt(source.text, offset)}`;
  const error = syntaxError(source, offset, found, describeExpected(expected ?? []));
  error.unfinished = offset === source.text.length;
  return error;
}

export function describeAt(text: string, offset: number): string {
  const [token] = /^(?:\w+|.)/su.exec(text.slice(offset, offset + 40)) ?? [];
  if (token === undefined) return 'end of the input';
  if (token === '\n') return 'end of the line';
  if (token === ' ' || token === '\t') return 'white space';
  if (/[\p{C}\p{Z}]/u.test(token)) return `character ${codePointName(token)}`;
  return token === '"' ? `'"'` : `"${token}"`;
}

const MOST_ALTERNATIVES = 4;

/** Named rules and literals only: a character class, or a long list, helps nobody. */
function describeExpected(expected: NonNullable<PeggyError['expected']>): string | undefined {
  const names = expected.flatMap(({ type, text = '', description = '' }) => {
    if (type === 'other') return description;
    return type === 'literal' && text.trim() !== '' ? `"${text}"` : [];
  });
  const distinct = [...new Set(names)];
  if (distinct.length === 0 || distinct.length > MOST_ALTERNATIVES) return undefined;
  return `expected ${distinct.join(' or ')}`;
}
