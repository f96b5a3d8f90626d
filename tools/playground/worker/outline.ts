import type { Source } from '../../../interp/core/source.ts';

const MOST_LINES = 5000;

const isBranch = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !(Array.isArray(value) && !value.some(isBranch));

const show = (value: unknown) => (typeof value === 'number' ? String(value) : JSON.stringify(value));

function startOf(value: unknown): number {
  if (Array.isArray(value)) return startOf(value[0]);
  return isBranch(value) && 'start' in value ? Number(value.start) : Number.MAX_SAFE_INTEGER;
}

function inSourceOrder(fields: [string, unknown][]): [string, unknown][] {
  return fields.filter(([, field]) => isBranch(field)).sort(([, one], [, other]) => startOf(one) - startOf(other));
}

/** A syntax tree as text. Each node has one line: its place, the field that holds it, its type and its plain fields. */
export function outline(tree: unknown, source: Source): string {
  const lines: string[] = [];

  function write(label: string, value: unknown, depth: number): void {
    if (lines.length > MOST_LINES) return;
    const { type, start, ...fields }: Record<string, unknown> = isBranch(value) ? { ...value } : { value };
    const entries = Object.entries(fields).filter(([, field]) => field !== undefined);
    const isList = Array.isArray(value);
    const leaves = isList ? [] : entries.filter(([, field]) => !isBranch(field));
    const words = [label, type, ...leaves.map(([name, field]) => `${name}=${show(field)}`)].filter(Boolean);
    const position = typeof start === 'number' ? source.position(start) : undefined;
    const place = position ? `${position.line}:${position.column}` : '';
    lines.push(`${place.padEnd(6)} ${'  '.repeat(depth)}${words.join(' ') || '-'}`);
    if (isList) for (const item of value) write('', item, depth + 1);
    else for (const [name, field] of inSourceOrder(entries)) write(`${name}:`, field, depth + 1);
  }

  write('', tree, 0);
  if (lines.length > MOST_LINES) lines[MOST_LINES] = '… "plumbline parse" prints the whole tree';
  return lines.join('\n');
}
