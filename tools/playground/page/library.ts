/** The dialog that opens the user's drafts, the examples and the cases, and the rule that stands beside a case. */
import type { DialectName } from '../../../interp/registry.ts';
import { type Draft, Refusal } from '../draft.ts';
import type { Entry, Library } from '../library.ts';
import { documentsOf } from './documents.ts';
import { byId, element } from './dom.ts';
import { savedDraft, savedDrafts, scratch } from './store.ts';

const dialog = byId('library', HTMLDialogElement);
const search = byId('search', HTMLInputElement);
const shelves = byId('shelves', HTMLElement);
const rulePanel = byId('rule', HTMLElement);

const libraries = new Map<DialectName, Library>();

export async function loadLibrary(dialect: DialectName): Promise<void> {
  if (libraries.has(dialect)) return;
  try {
    libraries.set(dialect, await (await fetch(`library/${dialect}.json`)).json());
  } catch {
    throw new Refusal("The examples and cases did not load. Check that the playground's server is running.");
  }
}

/** Whether the id is that of an example or a case. */
export function isFromLibrary(id: string): boolean {
  return id.split('/').length > 2;
}

/** Its library must have been loaded. */
export function findEntry(dialect: DialectName, id: string): Entry | undefined {
  return libraries.get(dialect)?.entries.find(({ draft }) => draft.id === id);
}

function rulesOf({ id, dialect }: Draft): Library['rules'][string][] {
  return findEntry(dialect, id)?.rules.flatMap((anchor) => libraries.get(dialect)?.rules[anchor] ?? []) ?? [];
}

export function showRules(draft: Draft): void {
  const articles = rulesOf(draft).map(({ title, html, link }) =>
    // The only markup that the page is given: the build made it from the specification.
    element('article', {}, element('h2', {}, title), element('small', {}, link), element('div', { innerHTML: html })),
  );
  rulePanel.replaceChildren(...articles);
  Object.assign(rulePanel, { hidden: articles.length === 0, tabIndex: 0, scrollTop: 0 });
}

export async function chooseFromLibrary({ dialect, id }: Draft, open: (draft: Draft) => void): Promise<void> {
  const choose = (draft: Draft) => {
    dialog.close();
    open(savedDraft(draft.id) ?? draft);
  };
  const list = () => listShelves(dialect, id, choose);
  search.value = '';
  search.oninput = list;
  list();
  dialog.showModal();
  const status = shelves.appendChild(element('p', { className: 'quiet' }, 'Loading the examples and cases…'));
  await loadLibrary(dialect).then(list, (refusal: Refusal) => status.replaceChildren(refusal.message));
  shelves.querySelector('details:not(:first-child) [aria-current=true]')?.scrollIntoView({ block: 'center' });
}

function listShelves(dialect: DialectName, openId: string, choose: (draft: Draft) => void): void {
  const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
  const own = scratch(dialect);
  const byTitle = new Map([['yours', [own, ...savedDrafts(dialect).filter(({ id }) => id !== own.id)]]]);
  for (const { draft } of libraries.get(dialect)?.entries ?? []) {
    const [, topic = ''] = draft.id.split('/');
    byTitle.set(topic, [...(byTitle.get(topic) ?? []), draft]);
  }
  const groups = [...byTitle].flatMap(([title, all], index) => {
    const drafts = all.filter((draft) => matches(draft, words));
    const open = index < 2 || words.length > 0 || drafts.some(({ id }) => id === openId);
    const summary = element('summary', {}, title, element('small', {}, String(drafts.length)));
    const rows = drafts.map((draft) => {
      const name = draft.id.replace(`${dialect}/`, '').replace(`${title}/`, '');
      const properties = { type: 'button', ariaCurrent: String(draft.id === openId) } as const;
      const rule = element('small', {}, rulesOf(draft)[0]?.title ?? '');
      return element('button', { ...properties, onclick: () => choose(draft) }, name, rule);
    });
    return rows.length > 0 ? element('details', { open }, summary, ...rows) : [];
  });
  shelves.replaceChildren(...(groups.length > 0 ? groups : [element('p', { className: 'quiet' }, 'Nothing matches.')]));
}

function matches(draft: Draft, words: readonly string[]): boolean {
  if (words.length === 0) return true;
  const parts = [draft.id, ...rulesOf(draft).map(({ title }) => title), ...documentsOf(draft).map(({ text }) => text)];
  const text = parts.join('\n').toLowerCase();
  return words.every((word) => text.includes(word));
}

byId('close-library', HTMLElement).onclick = () => dialog.close();

dialog.onkeydown = (event) => {
  const stops = [search, ...shelves.querySelectorAll<HTMLElement>('summary, [open] > button')];
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (step) stops[stops.findIndex((stop) => stop.matches(':focus')) + step]?.focus();
  else if (event.key === 'Enter' && event.target === search) shelves.querySelector('button')?.click();
  else if (event.key === 'Escape') dialog.close();
  else return;
  event.preventDefault();
};
