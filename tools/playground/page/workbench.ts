/** The left half of the page: the open draft, its tabs, and what is wrong with it. */
import { normalize } from 'pathe';
import type { ErrorReport } from '../../../interp/execute.ts';
import { type Draft, isSameProgram } from '../draft.ts';
import {
  type Document,
  documentsOf,
  isCode,
  keyOf,
  objectionTo,
  withFile,
  withoutFile,
  withText,
} from './documents.ts';
import { byId, showTabs } from './dom.ts';
import { Editor } from './editor.ts';
import { findEntry } from './library.ts';
import { tell, tellFailure } from './notice.ts';
import { errorLine, showExamined } from './results.ts';
import * as store from './store.ts';
import { TaskWorker } from './worker.ts';

const TYPING_PAUSE_MS = 300;

const problem = byId('problem', HTMLElement);
const removeButton = byId('remove-file', HTMLElement);

export class Workbench {
  draft = store.starter(store.lastDialect());
  readonly editor = new Editor(byId('editor', HTMLElement), (text) =>
    this.edit(withText(this.draft, this.shown, text)),
  );
  private shown = documentsOf(this.draft)[0];
  /** Of the last run, until the next edit. */
  private runError: ErrorReport | undefined;
  private readonly examiner = new TaskWorker('examine');
  private timer: ReturnType<typeof setTimeout> | undefined;
  private readonly onEdit: () => void;

  constructor(onEdit: () => void) {
    this.onEdit = onEdit;
    byId('add-file', HTMLElement).onclick = () => this.addFile();
    removeButton.onclick = () => this.removeFile();
  }

  /** What the draft was before any edit. A link's program is kept only as it stands. */
  get original(): Draft | undefined {
    const { id, dialect } = this.draft;
    return id === store.starter(dialect).id ? store.starter(dialect) : findEntry(dialect, id)?.draft;
  }

  get isOriginal(): boolean {
    return this.original !== undefined && isSameProgram(this.draft, this.original);
  }

  open(draft: Draft): void {
    this.draft = draft;
    this.runError = undefined;
    this.show(documentsOf(draft)[0]);
    this.describe();
  }

  markRunError(error: ErrorReport | undefined): void {
    this.runError = error;
    this.underline(error);
  }

  goTo(error: ErrorReport): void {
    const document = this.documentOf(error);
    if (!document) return;
    this.show(document);
    this.editor.goTo(error);
  }

  private documentOf({ file }: ErrorReport): Document | undefined {
    return documentsOf(this.draft).find(({ name }) => name === normalize(file));
  }

  private underline(error: ErrorReport | undefined): void {
    this.editor.underline(error && this.documentOf(error)?.name === this.shown.name ? error : undefined);
  }

  private show(document: Document): void {
    this.shown = documentsOf(this.draft).find((each) => keyOf(each) === keyOf(document)) ?? document;
    this.editor.show(this.draft, this.shown);
    const tabs = documentsOf(this.draft).map((each) => ({
      label: each.name,
      isSelected: keyOf(each) === keyOf(document),
      select: () => this.show(each),
    }));
    showTabs(byId('files', HTMLElement), tabs);
    removeButton.hidden = document.kind !== 'file' || document.name === this.draft.entry;
    problem.replaceChildren();
    this.underline(this.runError);
    this.examine().catch(tellFailure);
  }

  private edit(draft: Draft): void {
    this.draft = draft;
    this.runError = undefined;
    this.onEdit();
    if (this.isOriginal) store.discard(draft);
    else store.save(draft);
    this.describe();
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.examine().catch(tellFailure), TYPING_PAUSE_MS);
  }

  private describe(): void {
    const { id, isFromLink } = this.draft;
    const remark = isFromLink ? ' · runs no JavaScript' : this.isOriginal ? '' : ' · edited';
    byId('draft-name', HTMLElement).textContent = id + remark;
    byId('discard', HTMLElement).hidden = this.isOriginal;
  }

  /** Parses the file that is shown or, if that is not code, the one that runs. */
  private async examine(): Promise<void> {
    const { draft } = this;
    const code = documentsOf(draft).filter((document) => isCode(draft, document));
    const { name: file, text } = code.find((document) => keyOf(document) === keyOf(this.shown)) ?? code[0] ?? {};
    if (file === undefined || text === undefined) {
      this.examiner.stop();
      return showExamined({}, 'There is no program text to read.');
    }
    const result = await this.examiner.ask({ dialect: draft.dialect, file, text });
    if (!result || draft !== this.draft) return;
    const { error } = result;
    showExamined(result, `${file} does not parse.`);
    problem.replaceChildren(...(error ? [errorLine(error, () => this.goTo(error))] : []));
    this.underline(this.runError ?? error);
  }

  private addFile(): void {
    const name = prompt('The name of the new file')?.trim();
    if (!name) return;
    const objection = objectionTo(name, this.draft);
    if (objection) {
      tell(objection);
      return;
    }
    this.edit(withFile(this.draft, name));
    this.show({ kind: 'file', name, text: '' });
    this.editor.focus();
  }

  private removeFile(): void {
    if (!confirm(`Remove ${this.shown.name}?`)) return;
    this.edit(withoutFile(this.draft, this.shown.name));
    this.show(documentsOf(this.draft)[0]);
    this.editor.focus();
  }
}
