/** Luma's functions, classes and handlers. Each body calls only what was declared before it, so every call ends. */
import type { Piece } from '../../draft.ts';
import { type Production, type Scope, sequenceOf, type Writer, words } from '../../writer.ts';

const BODY = { separator: '', indent: '    ' };

/** A declaration, and what it lets later code write. */
export interface Declared {
  piece: Piece;
  /** `prefix` is empty in its own file, and `module.` elsewhere. */
  offers(prefix: string): Scope;
}

function parametersOf(writer: Writer): string[] {
  return writer.dice.subset(words(writer.dice.pick(['a b i', 'u c a', 'j i'])), 0.55);
}

/** What follows the name of a function, method or handler. */
export function callable(writer: Writer, parameters = parametersOf(writer), opening = ''): Piece {
  const inside = writer
    .plus({ 'number-name': parameters.filter((name) => name !== 'n') })
    .with({ exit: [[5, 'return <number>'], 'return'], jump: [] })
    .nesting({ statement: 2, value: 2 });
  const { items } = inside.list('statement', [0, 3], BODY);
  const ending = writer.dice.chance(0.9) ? [{ sort: 'statement', content: inside.write('return <number>') }] : [];
  const header = parameters.length === 0 && writer.dice.chance(0.5) ? '' : `(${parameters.join(', ')})`;
  return [header, ':', opening, sequenceOf([...items, ...ending], BODY)];
}

export function plainFunction(writer: Writer, name: string): Declared {
  return {
    piece: [`fn ${name}`, callable(writer)],
    offers: (prefix) => ({
      call: [
        [2, `${prefix}${name}(<arguments>)`],
        [0.3, `${prefix}${name}()`],
      ],
      'function-name': [prefix + name],
    }),
  };
}

/** It counts down in `n`, which nothing assigns. */
export function recursiveFunction(writer: Writer, name: string): Declared {
  const inside = writer.plus({ 'read-only': ['n'], call: [[6, `${name}(n - 1, <number>)`]] });
  return {
    piece: [`fn ${name}`, callable(inside, ['n', 'a'], '\n    if n < 1: return a')],
    offers: (prefix) => ({ call: [`${prefix}${name}(<small> % 3, <number>)`] }),
  };
}

/** The object is read through a name of its own, since `o` and `p` come to hold others. */
export function objectWithMethod(writer: Writer, name: string): Declared {
  const method = callable(writer.plus({ property: ['this.x', 'this["y"]'] }));
  return {
    piece: [writer.write(`${name} = {x: <digit>, y: <digit>}\nfn ${name}.run`), method],
    offers: (prefix) => ({ call: [[2, `${prefix}${name}.run(<arguments>)`]] }),
  };
}

export interface Parent {
  name: string;
  parameterCount: number;
}

/** Every instance has `x` before any other code sees it, and the methods `get` and `put`. Only `get` calls no method. */
export function classDeclaration(writer: Writer, name: string, parent?: Parent): Declared & Parent {
  const { dice } = writer;
  const parameters = parametersOf(writer);
  const isInHeader = dice.chance(0.6);
  const promotesX = isInHeader && !parent && dice.chance(0.5);
  const header = isInHeader ? parameters.map((each) => (dice.chance(0.4) ? `this.${each}` : each)) : [];
  if (promotesX) header.unshift('this.x');
  const constructing = writer.plus({ 'number-name': isInHeader ? parameters : [] }).nesting({ value: 2 });

  const inherited = (...productions: Production[]) => (parent ? productions : []);
  const getting: Scope = {
    property: ['this.x'],
    self: ['this', ...inherited('parent.get')],
    'read-only': inherited('parent.x'),
    call: inherited([4, 'parent.get(<arguments>)']),
  };
  const putting: Scope = { call: [[3, 'this.get(<arguments>)'], ...inherited([4, 'parent.put(<arguments>)'])] };
  const inMethod = writer.plus(getting);
  const inProperty = constructing.plus(getting).plus(putting);
  const hasInit = !isInHeader || dice.chance(0.4);
  const members = [
    ...(parent || promotesX ? [] : [constructing.write('x = <number>')]),
    ...dice.subset(['y = <number>', 'w: <list>', 'x: <number>'], 0.4).map((each) => inProperty.write(each)),
    ...(hasInit ? [['fn init', callable(inMethod.plus(putting), isInHeader ? [] : parameters)]] : []),
    ...(!parent || dice.chance(0.6) ? [['fn get', callable(inMethod)]] : []),
    ...(!parent || dice.chance(0.6) ? [['fn put', callable(inMethod.plus(putting))]] : []),
  ];
  return {
    name,
    parameterCount: isInHeader ? header.length : parameters.length,
    piece: [
      `class ${name}`,
      header.length > 0 ? `(${header.join(', ')})` : '',
      parent ? extension(constructing, parent) : '',
      members.length > 0 ? [':', sequenceOf(members, BODY, 'member')] : '',
    ],
    offers: (prefix) => ({
      instance: [
        [2, `new ${prefix}${name}(<arguments>)`],
        [0.3, `(new ${prefix}${name})`],
      ],
      'class-name': [prefix + name],
    }),
  };
}

function extension(writer: Writer, { name, parameterCount }: Parent): Piece {
  if (writer.dice.chance(0.15)) return ` extends ${name}`;
  return writer.write(` extends ${name}(${Array(parameterCount).fill('<number>').join(', ')})`);
}
