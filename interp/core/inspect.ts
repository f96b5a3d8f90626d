import { checkLimit, type Limits } from './limits.ts';

/** How a dialect shows an object of its own: as fixed text, or as named properties in braces. */
export type Presentation = string | { name?: string; entries: Iterable<readonly [string, unknown]> };

/** Gives undefined for an array or a plain object. */
export type Presenter = (value: object) => Presentation | undefined;

const WORTH_KEEPING = 256;

/**
 * A value on one line, as Luma, DuScript and luke print it: `[ 1, 'a' ]`, `{ a: 1, 'b c': null }`. A string is bare,
 * and JavaScript's undefined is shown as `absent`.
 */
export function inspect(value: unknown, limits: Limits, present?: Presenter, absent = 'undefined'): string {
  if (typeof value === 'string') return value;
  const open = new Set<object>();
  /** Long texts, kept so that a container that is shared many times is not redone. They hold up to `depth`. */
  const known = new Map<object, { text: string; depth: number }>();
  /** The text of the innermost open container, and the length of all that has been written. */
  let text = '';
  let length = 0;
  let cycles = 0;

  function write(piece: string): void {
    length += piece.length;
    checkLimit(limits, 'stringLength', length);
    text += piece;
  }

  function writeValue(item: unknown): void {
    if (typeof item === 'string') write(quote(item));
    else if (item === undefined) write(absent);
    else if (item === null || (typeof item !== 'object' && typeof item !== 'function')) write(String(item));
    else if (open.has(item)) writeCycle();
    else writeObject(item);
  }

  function writeCycle(): void {
    cycles++;
    write('[Circular]');
  }

  function writeObject(object: object): void {
    const shown = present?.(object) ?? (typeof object === 'function' ? '[Function]' : undefined);
    const earlier = known.get(object);
    if (typeof shown === 'string') write(shown);
    else if (earlier && open.size <= earlier.depth) write(earlier.text);
    else writeContainer(object, shown);
  }

  function writeContainer(object: object, shown: Exclude<Presentation, string> | undefined): void {
    const textBefore = text;
    const cyclesBefore = cycles;
    text = '';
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
    if (text.length > WORTH_KEEPING && cycles === cyclesBefore) known.set(object, { text, depth: open.size });
    text = textBefore + text;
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
