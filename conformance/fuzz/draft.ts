/** A generated program: its text, with just enough structure for the shrinker to cut it at the joints. */
import type { Request } from '../../interp/oracle.ts';
import type { DialectName } from '../../interp/registry.ts';

/** A string is never cut, so whatever makes a loop end is written as one. */
export type Piece = string | Piece[] | Phrase | Sequence;

/** It may give way to `simplest`, or to a phrase inside it that fits: `value/number` fits where `value` stands. */
export interface Phrase {
  sort: string;
  simplest?: string;
  content: Piece;
}

export interface Layout {
  separator: string;
  /** If given, each item starts a line, and all its lines are indented by this. */
  indent?: string;
}

/** Its items may go, down to `fewest`. One may give way to the items of a sequence of the same sort inside it. */
export interface Sequence extends Layout {
  sort: string;
  items: Piece[];
  fewest: number;
}

export interface Draft {
  main: Piece;
  files: Record<string, Piece>;
  /** The rest of the request. With an `entry`, the main program is the file `main.DIALECT`. */
  settings: Omit<Request, 'dialect' | 'source' | 'files' | 'backend'>;
}

export function textOf(piece: Piece): string {
  if (typeof piece === 'string') return piece;
  if (Array.isArray(piece)) return piece.map(textOf).join('');
  if ('content' in piece) return textOf(piece.content);
  const { items, separator, indent } = piece;
  const texts = items.map(textOf);
  return (indent === undefined ? texts : texts.map((text) => `\n${text}`.replaceAll('\n', `\n${indent}`))).join(
    separator,
  );
}

/** Outermost first. A node that is changed when it is yielded is entered as it then is. */
export function* nodesIn(piece: Piece): Generator<Phrase | Sequence> {
  if (typeof piece === 'string') return;
  if (Array.isArray(piece)) {
    for (const part of piece) yield* nodesIn(part);
  } else {
    yield piece;
    yield* nodesIn('content' in piece ? piece.content : piece.items);
  }
}

export function mainFileOf(dialect: DialectName): string {
  return `main.${dialect}`;
}

export function requestOf(dialect: DialectName, { main, files, settings }: Draft): Request {
  const fileOf = (piece: Piece) => `${textOf(piece).trimEnd()}\n`;
  const hasEntry = settings.entry !== undefined;
  const folder = Object.entries(hasEntry ? { [mainFileOf(dialect)]: main, ...files } : files);
  return {
    dialect,
    ...(!hasEntry && { source: fileOf(main) }),
    ...structuredClone(settings),
    ...(folder.length > 0 && { files: Object.fromEntries(folder.map(([path, piece]) => [path, fileOf(piece)])) }),
  };
}
