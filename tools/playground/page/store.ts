/** The user's drafts, kept in `localStorage`: each under a key of its own, so that two windows overwrite little. */
import { type DialectName, dialects, isDialectName } from '../../../interp/registry.ts';
import { type Draft, isDraft, isSameProgram } from '../draft.ts';
import { languages } from './languages.ts';
import { tell } from './notice.ts';

const PREFIX = 'plumbline-playground/v1/';

/** What the browser would not keep. It lasts until the page is left; null is a deletion. */
const unsaved = new Map<string, string | null>();

addEventListener('beforeunload', (event) => {
  if ([...unsaved].some(([key, value]) => key.startsWith('draft/') && value !== null)) event.preventDefault();
});

function stored(): Map<string, string | null> {
  try {
    const ours = Object.entries(localStorage).filter(([key]) => key.startsWith(PREFIX));
    return new Map([...ours.map(([key, value]) => [key.slice(PREFIX.length), value] as const), ...unsaved]);
  } catch {
    return unsaved;
  }
}

function write(key: string, value: string | null): void {
  try {
    if (value === null) localStorage.removeItem(PREFIX + key);
    else localStorage.setItem(PREFIX + key, value);
    unsaved.delete(key);
  } catch {
    unsaved.set(key, value);
    if (value && key.startsWith('draft/'))
      tell('This browser will not store your edits. Share or copy them to keep them.');
  }
}

function parseDraft(json: string | null | undefined): Draft | undefined {
  try {
    const draft: unknown = JSON.parse(json ?? '');
    return isDraft(draft) ? draft : undefined;
  } catch {
    return undefined;
  }
}

export function savedDraft(id: string): Draft | undefined {
  return parseDraft(stored().get(`draft/${id}`));
}

export function savedDrafts(dialect: DialectName): Draft[] {
  const drafts = [...stored()].flatMap(
    ([key, json]) => (key.startsWith(`draft/${dialect}/`) && parseDraft(json)) || [],
  );
  return drafts.sort((one, other) => one.id.localeCompare(other.id, 'en', { numeric: true }));
}

export function save(draft: Draft): void {
  write(`draft/${draft.id}`, JSON.stringify(draft));
}

export function discard({ id }: Draft): void {
  write(`draft/${id}`, null);
}

export function starter(dialect: DialectName): Draft {
  const { starter: source } = languages[dialect];
  return { id: `${dialect}/scratch`, dialect, source, files: {}, input: '', isFromLink: false };
}

export function scratch(dialect: DialectName): Draft {
  return savedDraft(starter(dialect).id) ?? starter(dialect);
}

/** Saves a link's program under a number of its own, so that it replaces nothing. */
export function adopt(linked: Draft): Draft {
  for (let number = 1; ; number++) {
    const draft = { ...linked, id: `${linked.id}-${number}` };
    const taken = savedDraft(draft.id);
    if (taken && !isSameProgram(taken, draft)) continue;
    save(draft);
    return draft;
  }
}

export function rememberOpen({ id, dialect }: Draft): void {
  write('dialect', dialect);
  write(`open/${dialect}`, id);
}

export function lastDialect(): DialectName {
  const name = stored().get('dialect');
  return isDialectName(name) ? name : (dialects[0] ?? 'rps');
}

export function lastOpen(dialect: DialectName): string {
  return stored().get(`open/${dialect}`) ?? starter(dialect).id;
}
