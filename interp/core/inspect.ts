import { checkLimit, type Limits } from './limits.ts';

/** How a dialect shows an object of its own: as fixed text, or as named properties in braces. */
export type Presentation = string | { name?: string; entries: Iterable<readonly [string, unknown]> };

/** Gives undefined for an array or a plain object. */
export type Presenter = (value: object) => Presentation | undefined;

/**
 * A value on one line, as Luma, DuScript and luke print it: `[ 1, 'a' ]`, `{ a: 1, 'b c': null }`. A string is bare,
 * and JavaScript's undefined is shown as `absent`.
 */
export function inspect(value: unknown, limits: Limits, present?: Presenter, absent = 'undefined'): string {
  if (typeof value === 'string') return value;
  const open = new Set<object>();
  let text = '';

  function write(piece: string): void {
    checkLimit(limits, 'stringLength', text.length + piece.length);
    text += piece;
  }

  function writeValue(item: unknown): void {
    if (typeof item === 'string') write(quote(item));
    else if (item === undefined) write(absent);
    else if (item === null || (typeof item !== 'object' && typeof item !== 'function')) write(String(item));
    else if (open.has(item)) write('[Circular]');
    else writeObject(item);
  }

  function writeObject(object: object): void {
    const shown = present?.(object) ?? (typeof object === 'function' ? '[Function]' : undefined);
    if (typeof shown === 'string') write(shown);
    else writeContainer(object, shown);
  }

  function writeContainer(object: object, shown: Exclude<Presentation, string> | undefined): void {
    open.add(object);
    checkLimit(limits, 'valueDepth', open.size);
    const isArray = shown === undefined && Array.isArray(object);
    write(`${shown?.name === undefined ? '' : `${shown.name} `}${isArray ? '[' : '{'}`);
    let isEmpty = true;
    for (const [key, item] of isArray ? object.entries() : (shown?.entries ?? Object.entries(object))) {
      write(`${isEmpty ? ' ' : ', '}${typeof key === 'string' ? `${quoteKey(key)}: ` : ''}`);
      writeValue(item);
      isEmpty = false;
    }
    write(`${isEmpty ? '' : ' '}${isArray ? ']' : '}'}`);
    open.delete(object);
  }

  writeValue(value);
  return text;
}

const escapes: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t', "'": "\\'", '\\': '\\\\' };

function quote(text: string): string {
  return `'${text.replace(/[\n\r\t'\\]/g, (character) => escapes[character] ?? character)}'`;
}

function quoteKey(key: string): string {
  return /^[A-Za-z_]\w*$/.test(key) ? key : quote(key);
}
