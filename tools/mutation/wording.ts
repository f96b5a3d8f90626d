/**
 * Finds the code that only words a report, which no case may judge. That is the message, hint and trace of an error
 * and the text of a warning, and then any constant, parameter or function that is used for nothing else.
 */
import { join } from 'pathe';
import ts from 'typescript';

/** Lines and columns count from 0. */
export interface Position {
  line: number;
  column: number;
}

export interface Span {
  start: Position;
  end: Position;
}

/** For each callee, the first argument that is wording. */
const REPORTERS = new Map([
  ['ScriptError', 1],
  ['Error', 0],
  ['TypeError', 0],
  ['warn', 0],
]);

export function findWording(root: string, files: string[]): Record<string, Span[]> {
  const program = ts.createProgram(
    files.map((file) => join(root, file)),
    { module: ts.ModuleKind.NodeNext, lib: ['lib.es2023.d.ts'], types: [] },
  );
  const isWording = wordingTest(program);
  return Object.fromEntries(
    files.map((file) => {
      const source = program.getSourceFile(join(root, file));
      return [file, source ? outermost(source, isWording).map(spanOf) : []];
    }),
  );
}

export function isWithin(inner: Span, outer: Span): boolean {
  const inOrder = (a: Position, b: Position) => (a.line - b.line || a.column - b.column) <= 0;
  return inOrder(outer.start, inner.start) && inOrder(inner.end, outer.end);
}

function wordingTest(program: ts.Program): (node: ts.Node) => boolean {
  const checker = program.getTypeChecker();
  const uses = usesOfNames(program);
  const known = new Map<ts.Node, boolean>();

  function servesOnlyWording(name: ts.BindingName | ts.PropertyName | undefined): boolean {
    if (!name) return false;
    if (ts.isObjectBindingPattern(name) || ts.isArrayBindingPattern(name)) {
      return name.elements.every((element) => ts.isOmittedExpression(element) || servesOnlyWording(element.name));
    }
    // A function's calls of itself serve whatever its other calls do.
    const places = (uses.get(name.parent) ?? []).filter((place) => !ts.findAncestor(place, (up) => up === name.parent));
    return places.length > 0 && places.every((place) => ts.findAncestor(place, isWording));
  }

  function isWordingArgument(argument: ts.Node, call: ts.CallExpression | ts.NewExpression): boolean {
    const given: readonly ts.Node[] = call.arguments ?? [];
    const index = given.indexOf(argument);
    if (index === -1) return false;
    const first = REPORTERS.get(lastName(call.expression));
    if (first !== undefined) return index >= first;
    const callee = declarationOf(call.expression, checker);
    const fn = callee && ts.isVariableDeclaration(callee) ? callee.initializer : callee;
    return ts.isFunctionLike(fn) && servesOnlyWording(fn.parameters[index]?.name);
  }

  function decide(node: ts.Node): boolean {
    const { parent } = node;
    if (ts.isSourceFile(node)) return false;
    if (ts.isFunctionDeclaration(node) || ts.isVariableDeclaration(node)) return servesOnlyWording(node.name);
    if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) return isWordingArgument(node, parent);
    return (
      ts.isBinaryExpression(parent) &&
      parent.operatorToken.kind === ts.SyntaxKind.EqualsToken &&
      lastName(parent.left) === 'trace'
    );
  }

  function isWording(node: ts.Node): boolean {
    if (!known.has(node)) {
      // While it is being decided it counts as meaning, so mutual recursion errs on the strict side.
      known.set(node, false);
      known.set(node, decide(node));
    }
    return known.get(node) === true;
  }

  return isWording;
}

/** Where each declaration of the project is used. */
function usesOfNames(program: ts.Program): Map<ts.Node, ts.Node[]> {
  const checker = program.getTypeChecker();
  const uses = new Map<ts.Node, ts.Node[]>();
  for (const source of program.getSourceFiles().filter(({ isDeclarationFile }) => !isDeclarationFile)) {
    for (const name of outermost(source, ts.isIdentifier)) {
      const declaration = ts.isImportSpecifier(name.parent) ? undefined : declarationOf(name, checker);
      if (!declaration || ts.getNameOfDeclaration(declaration) === name) continue;
      uses.set(declaration, [...(uses.get(declaration) ?? []), name]);
    }
  }
  return uses;
}

function declarationOf(name: ts.Node, checker: ts.TypeChecker): ts.Declaration | undefined {
  const symbol = ts.isShorthandPropertyAssignment(name.parent)
    ? checker.getShorthandAssignmentValueSymbol(name.parent)
    : checker.getSymbolAtLocation(name);
  return (symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)?.valueDeclaration;
}

function lastName(expression: ts.Expression): string {
  return (ts.isPropertyAccessExpression(expression) ? expression.name : expression).getText();
}

function outermost(node: ts.Node, isWanted: (node: ts.Node) => boolean, found: ts.Node[] = []): ts.Node[] {
  if (isWanted(node)) found.push(node);
  else node.forEachChild((child) => void outermost(child, isWanted, found));
  return found;
}

function spanOf(node: ts.Node): Span {
  const at = (offset: number) => {
    const { line, character } = node.getSourceFile().getLineAndCharacterOfPosition(offset);
    return { line, column: character };
  };
  return { start: at(node.getStart()), end: at(node.getEnd()) };
}
