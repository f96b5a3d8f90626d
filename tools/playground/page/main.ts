/** The page: what its buttons and keys do. */
import { type DialectName, dialects } from '../../../interp/registry.ts';
import type { Draft } from '../draft.ts';
import type { Job, Result } from '../worker/protocol.ts';
import { byId, showTabs } from './dom.ts';
import { languages } from './languages.ts';
import { chooseFromLibrary, findEntry, isFromLibrary, loadLibrary, showRules } from './library.ts';
import { clearNotice, copy, tell, tellFailure } from './notice.ts';
import { clearVerdicts, offerViews, selectView, showRun, showStatus } from './results.ts';
import * as store from './store.ts';
import { Workbench } from './workbench.ts';
import { TaskWorker } from './worker.ts';

/** Marks the history entry of a link that this page made, which a reload must not take for somebody else's. */
const OWN_LINK = 'own link';

const runButton = byId('run', HTMLElement);
const runner = new TaskWorker('run');
const workbench = new Workbench(() => {
  dropLink();
  clearVerdicts();
});

/** The address holds a program only for as long as the page shows just that. */
function dropLink(): void {
  if (location.hash) history.replaceState(null, '', location.pathname + location.search);
}

function show(draft: Draft): void {
  if (runner.isBusy) runner.stop();
  workbench.open(draft);
  const tabs = dialects.map((dialect) => ({
    label: languages[dialect].title,
    isSelected: dialect === draft.dialect,
    select: () => leaveFor(() => reopen(dialect)),
  }));
  showTabs(byId('dialects', HTMLElement), tabs);
  showRules(draft);
  offerViews(languages[draft.dialect].hasBytecode ?? false);
  showStatus('Press Run, or Ctrl+Enter, to see the output.');
}

function open(draft: Draft): void {
  store.rememberOpen(draft);
  show(draft);
}

function leaveFor(next: () => unknown): void {
  dropLink();
  clearNotice();
  attempt(next);
}

/** Opens what was last open in a dialect. */
async function reopen(dialect: DialectName): Promise<void> {
  const id = store.lastOpen(dialect);
  const before = workbench.draft;
  if (isFromLibrary(id)) await loadLibrary(dialect).catch(tellFailure);
  if (workbench.draft === before) open(store.savedDraft(id) ?? findEntry(dialect, id)?.draft ?? store.scratch(dialect));
}

/** A link's program waits for Run. */
async function openLink(): Promise<void> {
  if (!location.hash || history.state === OWN_LINK) return;
  const { draft, leftOut } = await (await import('../link.ts')).readLink(location.hash.slice(1));
  clearNotice();
  open(store.adopt(draft));
  if (leftOut.length > 0) tell(`A link cannot bring JavaScript modules. Left out: ${leftOut.join(', ')}.`);
}

async function run(asCase?: Job<'run'>['asCase']): Promise<Result<'run'> | undefined> {
  const { draft, isOriginal } = workbench;
  const expected = isOriginal ? findEntry(draft.dialect, draft.id)?.expected : undefined;
  showStatus('Running…');
  runButton.textContent = 'Stop';
  try {
    const result = await runner.ask({ draft, expected, asCase });
    if (!result) return undefined;
    // Whatever a JavaScript module has left behind goes with its worker.
    if (result.ranJavaScript) runner.stop();
    showRun(result, (error) => workbench.goTo(error));
    if (draft === workbench.draft) workbench.markRunError(result.outcome.error);
    else clearVerdicts();
    return result;
  } catch (thrown) {
    showStatus('The program did not run.');
    throw thrown;
  } finally {
    if (!runner.isBusy) runButton.textContent = 'Run';
  }
}

function runAndShow(): Promise<unknown> {
  clearNotice();
  selectView('Output');
  return run();
}

function stop(): void {
  runner.stop();
  showStatus('Stopped.');
}

async function copyAsCase(): Promise<void> {
  const { id, dialect } = workbench.draft;
  const result = await run({ id: id.replace(/.*\//, ''), rules: findEntry(dialect, id)?.rules ?? [] });
  if (result?.caseText)
    await copy('case', result.caseText, 'It expects what this run did: check that against the rule.');
}

async function share(): Promise<void> {
  const { fragment, leftOut } = await (await import('../link.ts')).writeLink(workbench.draft);
  history.replaceState(OWN_LINK, '', `#${fragment}`);
  const remark = leftOut.length > 0 ? `A link never carries JavaScript modules. Left out: ${leftOut.join(', ')}.` : '';
  await copy('link', location.href, remark);
}

function discard(): void {
  const { draft, original } = workbench;
  if (!confirm(original ? `Discard your edits to ${draft.id}?` : `Discard ${draft.id}?`)) return;
  store.discard(draft);
  leaveFor(() => open(original ?? store.scratch(draft.dialect)));
  workbench.editor.focus();
}

/** One of the page's own programs runs at once. */
function openChosen(draft: Draft): void {
  leaveFor(() => {
    open(draft);
    return workbench.isOriginal && run();
  });
}

async function attempt(action: () => unknown): Promise<void> {
  try {
    await action();
  } catch (thrown) {
    tellFailure(thrown);
  }
}

const actions = {
  open: () => chooseFromLibrary(workbench.draft, openChosen),
  copy: copyAsCase,
  share,
  run: () => (runner.isBusy ? stop() : runAndShow()),
  discard,
};
for (const [id, action] of Object.entries(actions)) byId(id, HTMLElement).onclick = () => attempt(action);

addEventListener('keydown', (event) => {
  if (event.target instanceof Element && event.target.closest('dialog')) return;
  if (event.key === 'Escape' && runner.isBusy) stop();
  if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  attempt(runAndShow);
});
addEventListener('hashchange', () => attempt(openLink));

await reopen(store.lastDialect());
await attempt(openLink);
