/** Cutting a program down while it still shows a fault. */
import { type Draft, nodesIn, type Phrase, type Piece, type Sequence, textOf } from './draft.ts';
import type { ProgramGenerator } from './writer.ts';

/** Makes a change to the draft, and keeps it if the fault still shows. */
type Attempt = <Owner, Key extends keyof Owner>(owner: Owner, key: Key, value: Owner[Key]) => Promise<boolean>;

/** Changes `draft` in place until no single cut leaves it failing. Every cut makes it smaller, so this ends. */
export async function shrink(draft: Draft, show: ProgramGenerator['show'], stillFails: () => Promise<boolean>) {
  let hasShrunk = true;
  const attempt: Attempt = async (owner, key, value) => {
    const before = owner[key];
    owner[key] = value;
    const isKept = await stillFails();
    if (isKept) hasShrunk = true;
    else owner[key] = before;
    return isKept;
  };
  const nodes = () => nodesIn([draft.main, ...Object.values(draft.files)]);
  while (hasShrunk) {
    hasShrunk = false;
    for (const node of nodes()) if ('items' in node) await dropItems(node, attempt);
    await dropSurroundings(draft, attempt);
    for (const node of nodes()) await ('items' in node ? unwrapItems(node, attempt) : simplify(node, show, attempt));
    if (!hasShrunk) for (const node of nodes()) if ('items' in node) await inlineItem(node, attempt);
  }
}

/** Long runs first, and from the end, since later statements lean on earlier ones. */
async function dropItems(sequence: Sequence, attempt: Attempt): Promise<void> {
  for (let size = sequence.items.length; size > 0; size = Math.floor(size / 2)) {
    for (let end = sequence.items.length; end > 0; end -= size) {
      const rest = sequence.items.filter((_, index) => index < end - size || index >= end);
      if (rest.length >= sequence.fewest) await attempt(sequence, 'items', rest);
    }
  }
}

async function dropSurroundings(draft: Draft, attempt: Attempt): Promise<void> {
  const without = (record: object, key: string) =>
    Object.fromEntries(Object.entries(record).filter(([k]) => k !== key));
  for (const key of Object.keys(draft.settings)) await attempt(draft, 'settings', without(draft.settings, key));
  for (const path of Object.keys(draft.files)) await attempt(draft, 'files', without(draft.files, path));
  for (const event of draft.settings.events ?? []) {
    await attempt(
      draft.settings,
      'events',
      draft.settings.events?.filter((other) => other !== event),
    );
  }
}

/** Puts the statements of a block in place of the statement that holds it. */
async function unwrapItems(sequence: Sequence, attempt: Attempt): Promise<void> {
  for (const item of sequence.items) {
    for (const block of blocksIn(item, sequence)) {
      const items = sequence.items.flatMap((other) => (other === item ? block.items : [other]));
      if (await attempt(sequence, 'items', items)) break;
    }
  }
}

/** Puts the statements of one item in place of another: a function's body in place of its call, with luck. */
async function inlineItem(sequence: Sequence, attempt: Attempt): Promise<void> {
  for (const owner of sequence.items) {
    const rest = sequence.items.filter((item) => item !== owner);
    for (const block of blocksIn(owner, sequence)) {
      for (const caller of rest) {
        const items = rest.flatMap((item) => (item === caller ? block.items : [item]));
        if (await attempt(sequence, 'items', items)) return;
      }
    }
  }
}

function blocksIn(item: Piece, { sort }: Sequence): Sequence[] {
  return [...nodesIn(item)]
    .filter((node) => 'items' in node)
    .filter((node) => node.sort === sort && node.items.length > 0);
}

async function simplify(phrase: Phrase, show: ProgramGenerator['show'], attempt: Attempt): Promise<void> {
  const inside = (sort: string) =>
    [...nodesIn(phrase.content)].filter((node) => 'content' in node && `${node.sort}/`.startsWith(`${sort}/`));
  const substitutes: Piece[] = [
    ...(phrase.simplest === undefined ? [] : [phrase.simplest]),
    ...inside(phrase.sort),
    ...(phrase.sort === 'statement' ? inside('value').map(show) : []),
  ];
  const { length } = textOf(phrase);
  const shorter = substitutes
    .map((piece) => ({ piece, length: textOf(piece).length }))
    .filter((substitute) => substitute.length < length || (substitute.piece === phrase.simplest && isVariable(phrase)))
    .sort((a, b) => a.length - b.length);
  for (const { piece } of shorter) if (await attempt(phrase, 'content', piece)) return;
}

/** A constant in place of a name is no shorter, but frees the line that sets the name. */
function isVariable(phrase: Phrase): boolean {
  return textOf(phrase) !== phrase.simplest && /^[$@]?[a-z]\w*$/.test(textOf(phrase));
}
