import { parse as generated } from '../../grammar/generated/luke.js';
import type { Limits } from '../core/limits.ts';
import { runParser } from '../core/parser.ts';
import type { Source } from '../core/source.ts';
import type { Program, Statement, Token } from './ast.ts';

export function parse(source: Source, limits: Limits): Program {
  return runParser(generated, source, limits);
}

export function parseBody(group: Token, source: Source, limits: Limits): Statement[] {
  return parseInside<Program>(group, source, limits, {}).statements;
}

export function parseList(group: Token, source: Source, limits: Limits): Token[] {
  return parseInside(group, source, limits, { isList: true });
}

/** Reads a group where it stands, so that offsets stay those of its file, whose size is already checked. */
function parseInside<Tree>({ start, text }: Token, source: Source, limits: Limits, options: object): Tree {
  const inside = (whole: string, settings: object) =>
    generated(whole.slice(0, start + text.length - 1), { ...settings, peg$currPos: start + 1 });
  return runParser(inside, source, { ...limits, sourceBytes: Infinity }, options);
}
