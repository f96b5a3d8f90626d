import type { Constant } from '../../bytecode/program.ts';

/**
 * A constant as JavaScript. This is the only way in which any text of a script's reaches generated code. All but
 * letters, digits, spaces and `_` are escaped, so nothing in the result can end a string, a line or a comment.
 */
export function quote(constant: Constant): string {
  if (typeof constant === 'string') return `"${constant.replace(/[^\w ]/g, escapeUnit)}"`;
  if (typeof constant !== 'number') return constant === null ? 'null' : constant === true ? 'true' : 'false';
  if (Object.is(constant, -0)) return '(-0)';
  return constant < 0 ? `(${constant})` : `${constant}`;
}

function escapeUnit(unit: string): string {
  return `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
