/** CodeMirror. Tab is left unbound, so that it moves on as it does everywhere else. */
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { bracketMatching, indentService, indentUnit, StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import { javascript, json } from '@codemirror/legacy-modes/mode/javascript';
import { yaml } from '@codemirror/legacy-modes/mode/yaml';
import { EditorState, type Extension, StateEffect, StateField, type Text } from '@codemirror/state';
import {
  Decoration,
  type DecorationSet,
  EditorView,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  placeholder,
} from '@codemirror/view';
import { classHighlighter, tags } from '@lezer/highlight';
import type { Draft } from '../draft.ts';
import { type Document, isCode, keyOf } from './documents.ts';
import { languages } from './languages.ts';

export interface Place {
  line: number;
  column: number;
}

const INPUT_HELP = `What the program finds around it, as in a case:

args: [one, two]
stdin: "a line\\n"
seed: 7
http: {"https://example.com/": {body: hello}}
events: [{at: 100, name: hit, args: [5]}]
limits: {steps: 1000000000}`;

const setUnderline = StateEffect.define<DecorationSet>();

/** An edit takes it away. */
const underline = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (marks, { effects, docChanged }) =>
    effects.find((effect) => effect.is(setUnderline))?.value ?? (docChanged ? Decoration.none : marks),
  provide: (field) => EditorView.decorations.from(field),
});

const indentInBlocks = indentService.of((context, position) => {
  const { text, from } = context.lineAt(position, -1);
  return context.lineIndent(from, -1) + (/[:{[(]\s*$/.test(text) ? context.unit : 0);
});

const always = [
  lineNumbers(),
  highlightActiveLineGutter(),
  highlightSpecialChars(),
  history(),
  bracketMatching(),
  syntaxHighlighting(classHighlighter),
  indentInBlocks,
  underline,
  EditorView.lineWrapping,
  keymap.of([...defaultKeymap.filter(({ key }) => key !== 'Mod-Enter'), ...historyKeymap]),
];

const tokenTable = { property: tags.propertyName };

function modeOf(draft: Draft, document: Document): Extension {
  const { kind, name, text } = document;
  if (text === undefined) return [EditorState.readOnly.of(true), placeholder('This file is not text.')];
  if (kind === 'input') return [StreamLanguage.define(yaml), placeholder(INPUT_HELP)];
  if (/\.json$/i.test(name)) return StreamLanguage.define({ ...json, tokenTable });
  if (/\.[cm]?js$/i.test(name)) return StreamLanguage.define({ ...javascript, tokenTable });
  if (!isCode(draft, document)) return [];
  return [languages[draft.dialect].syntax, indentUnit.of(draft.dialect === 'luma' ? '    ' : '  ')];
}

export class Editor {
  private readonly view: EditorView;
  private readonly onEdit: (text: string) => void;
  /** Each document keeps its cursor and its undo history while another is shown. */
  private readonly states = new Map<string, EditorState>();
  private shown = '';

  constructor(parent: HTMLElement, onEdit: (text: string) => void) {
    this.view = new EditorView({ parent });
    this.onEdit = onEdit;
  }

  show(draft: Draft, document: Document): void {
    this.states.set(this.shown, this.view.state);
    this.shown = `${draft.id} ${keyOf(document)}`;
    const kept = this.states.get(this.shown);
    const doc = document.text ?? '';
    const extensions = [
      always,
      modeOf(draft, document),
      EditorView.contentAttributes.of({ 'aria-label': document.name }),
      EditorView.updateListener.of(({ docChanged, state }) => docChanged && this.onEdit(state.doc.toString())),
    ];
    this.view.setState(kept?.doc.toString() === doc ? kept : EditorState.create({ doc, extensions }));
  }

  underline(place: Place | undefined): void {
    const { from = 0, to = 0 } = place ? tokenAt(this.view.state.doc, place) : {};
    const marks = from < to ? Decoration.set(Decoration.mark({ class: 'fault' }).range(from, to)) : Decoration.none;
    this.view.dispatch({ effects: setUnderline.of(marks) });
  }

  goTo(place: Place): void {
    this.view.dispatch({ selection: { anchor: offsetOf(this.view.state.doc, place) }, scrollIntoView: true });
    this.focus();
  }

  focus(): void {
    this.view.focus();
  }
}

function offsetOf(doc: Text, { line, column }: Place): number {
  const { from, to } = doc.line(Math.min(line, doc.lines));
  return Math.min(from + column - 1, to);
}

/** An error has a start and no end. Past the end of a line, the last thing written stands for it. */
function tokenAt(doc: Text, place: Place): { from: number; to: number } {
  const from = offsetOf(doc, place);
  const [token] =
    /^(?:[$@]*[\p{L}\p{N}_]+(?:-\p{L}+)*|"[^"]*"|'[^']*'|\s+|.)/u.exec(doc.sliceString(from, doc.lineAt(from).to)) ??
    [];
  if (token) return { from, to: from + token.length };
  const before = doc.sliceString(0, from).trimEnd();
  return { from: before.length - (/[\p{L}\p{N}_]+$|.$/u.exec(before.slice(-80))?.[0].length ?? 0), to: before.length };
}
