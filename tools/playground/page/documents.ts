/** A draft as the editor's tabs show it: its source, each file of its folder, and its input. */
import type { Draft } from '../draft.ts';
import { languages } from './languages.ts';

export interface Document {
  kind: 'source' | 'file' | 'input';
  name: string;
  /** Undefined for a file that is not text. */
  text: string | undefined;
}

/** The one that runs comes first. */
export function documentsOf({ dialect, source, entry, files, input }: Draft): [Document, ...Document[]] {
  const folder = Object.entries(files).map(
    ([name, content]): Document => ({ kind: 'file', name, text: typeof content === 'string' ? content : undefined }),
  );
  const all: [Document, ...Document[]] = [{ kind: 'input', name: 'Input', text: input }];
  all.unshift(...folder.filter(({ name }) => name === entry), ...folder.filter(({ name }) => name !== entry));
  if (source !== undefined) all.unshift({ kind: 'source', name: `main.${dialect}`, text: source });
  return all;
}

export function keyOf({ kind, name }: Document): string {
  return `${kind} ${name}`;
}

/** Whether the dialect's parser reads it. */
export function isCode({ dialect, entry }: Draft, { name }: Document): boolean {
  return name === entry || name.endsWith(`.${dialect}`) || name === languages[dialect].manifest;
}

export function withText(draft: Draft, { kind, name }: Document, text: string): Draft {
  return kind === 'file' ? { ...draft, files: { ...draft.files, [name]: text } } : { ...draft, [kind]: text };
}

/** Adding a manifest makes a project, whose one file is the source. */
export function withFile(draft: Draft, name: string): Draft {
  const { dialect, source, files } = draft;
  if (source === undefined || name !== languages[dialect].manifest)
    return { ...draft, files: { ...files, [name]: '' } };
  const main = `main.${dialect}`;
  const manifest = `{ "call": ["${main}"] }\n`;
  return { ...draft, source: undefined, entry: name, files: { [main]: source, ...files, [name]: manifest } };
}

export function withoutFile(draft: Draft, name: string): Draft {
  return { ...draft, files: Object.fromEntries(Object.entries(draft.files).filter(([path]) => path !== name)) };
}

/** Why the draft cannot have a new file of this name, if it cannot. */
export function objectionTo(name: string, draft: Draft): string | undefined {
  if (name.split('/').some((part) => /^\.{0,2}$|[\\:]|^__proto__$/.test(part))) {
    return `"${name}" is not a path inside the program's folder. Write one like data.txt or lib/util.${draft.dialect}.`;
  }
  const clash = documentsOf(draft).find(
    (other) => `${other.name}/`.startsWith(`${name}/`) || name.startsWith(`${other.name}/`),
  );
  return clash && `There is already "${clash.name}".`;
}
