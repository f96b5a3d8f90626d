import { placed, ScriptError } from '../core/errors.ts';
import { type ExpressionContext, evaluateExpression, ownProperty } from '../core/expression.ts';
import { checkLimit } from '../core/limits.ts';
import type { Source } from '../core/source.ts';
import { didYouMean } from '../core/suggest.ts';
import type { Atom, Expression, Statement, TypedValue, Words } from './ast.ts';
import { makeImported, runModuleStatement, setSwitch } from './imports.ts';
import { parse } from './parse.ts';
import { commentAt, references, replaceReferences } from './references.ts';
import { describe, oneLine, show } from './show.ts';
import { type State, setOwn } from './state.ts';
import { build, checkSize, expressionContext } from './values.ts';

/** A file's top level, or a call in progress. */
interface Frame {
  name: string;
  state: State;
  context: ExpressionContext<Atom>;
  /** The variables that `approve` has made here, oldest first. */
  made: string[];
}

function frameFor(name: string, state: State, source: Source): Frame {
  return { name, state, context: expressionContext(state, source), made: [] };
}

/** spec: du/text#parsed-before-it-runs */
export function runScript(source: Source, state: State): void {
  const frame = frameFor('the top level', state, source);
  for (const statement of parse(source, state.limits).statements) execute(statement, frame);
}

function execute(statement: Statement, frame: Frame): void {
  const { state, context } = frame;
  try {
    state.meter.step();
    switch (statement.type) {
      case 'Comment':
        addComment(statement.text, state);
        break;
      case 'Approve':
        approve(statement.name, evaluateTyped(statement.value, statement.name, frame), frame);
        break;
      case 'Print':
        state.print(printedText(statement.body, frame));
        break;
      case 'CallVariable':
        state.print(oneLine(statement.keys.reduce(ownProperty, state.get(statement.name)), state.limits));
        break;
      case 'CallVariables':
        state.print(oneLine(state.variables, state.limits));
        break;
      case 'CallComments':
        for (const comment of state.comments) state.print(oneLine(comment, state.limits));
        break;
      case 'If':
        if (evaluateExpression(statement.condition, context)) executeBlock(statement.body, frame);
        break;
      case 'While':
        while (evaluateExpression(statement.condition, context)) executeBlock(statement.body, frame);
        break;
      case 'Declare':
        declareFunction(statement, frame);
        break;
      case 'CallFunction':
        callFunction(statement, frame);
        break;
      case 'Switch':
        setSwitch(statement, state);
        break;
      case 'ModuleStatement':
        runModuleStatement(statement, state, context.source);
        break;
      default:
        statement satisfies never;
    }
  } catch (thrown) {
    throw placed(thrown, context.source, statement.start);
  }
}

/** spec: du/text#the-comment-list */
function addComment(text: string, { comments, limits }: State): void {
  checkLimit(limits, 'arrayLength', comments.length + 1);
  comments.push(checkSize(text, limits));
}

/** spec: du/approve#approving-a-variable du/blocks#one-set-of-variables */
function approve(name: string, value: unknown, { state, made }: Frame): void {
  if (!Object.hasOwn(state.variables, name)) made.push(name);
  state.set(name, value);
}

function evaluateTyped(value: TypedValue, variable: string, { state, context }: Frame): unknown {
  try {
    switch (value.type) {
      case 'Int':
        return requireNumber(evaluateExpression(value.expression, context));
      case 'Av':
        return evaluateExpression(value.expression, context);
      case 'ViewCondition':
        return Boolean(evaluateExpression(value.expression, context));
      case 'String':
        return checkSize(value.text, state.limits);
      case 'Boolean':
        return value.value;
      case 'Data':
        return build(value.data, state);
      case 'CommentReference':
        return commentAt(state.comments, value.index);
      case 'Imported':
        return makeImported(value, variable, state);
    }
  } catch (thrown) {
    throw placed(thrown, context.source, value.start);
  }
}

/** spec: du/approve#int */
function requireNumber(value: unknown): number {
  if (typeof value === 'number' && !Number.isNaN(value)) return value;
  const hint =
    typeof value === 'string'
      ? 'use Av to keep the text, or "Number transform" to read a number from it'
      : 'check that each variable in it is set and holds a number';
  throw new ScriptError('type', `Int needs a number, but this is ${describe(value)}`, hint);
}

/** spec: du/output#printing-a-value du/output#words */
function printedText(body: Expression | Words, { state, context }: Frame): string {
  if (body.type === 'Words') return replaceReferences(body.text, state, references.inWords);
  return show(evaluateExpression(body, context), state.limits);
}

/** spec: du/blocks#block-variables */
function executeBlock(body: Statement[], frame: Frame): void {
  const { state, made } = frame;
  const outer = made.length;
  try {
    for (const statement of body) execute(statement, frame);
  } finally {
    if (made.length > outer) for (const name of made.splice(outer)) Reflect.deleteProperty(state.variables, name);
  }
}

/** spec: du/blocks#declaring-a-function */
function declareFunction({ name, body, text }: Statement & { type: 'Declare' }, { state, context }: Frame): void {
  state.functions.set(name, { body, source: context.source });
  setOwn(state.functionTexts, name, text);
}

/** spec: du/blocks#calling-a-function du/limits#call-depth */
function callFunction({ name, start }: Statement & { type: 'CallFunction' }, caller: Frame): void {
  const { state } = caller;
  const callee = state.functions.get(name);
  if (!callee) {
    const hint = didYouMean(name, state.functions.keys()) ?? `put declare function ${name} { … } before this call`;
    throw new ScriptError('name', `no function "${name}" has been declared`, hint);
  }
  state.meter.enterCall();
  try {
    executeBlock(callee.body, frameFor(name, state, callee.source));
  } catch (thrown) {
    if (thrown instanceof ScriptError && thrown.position) {
      if (thrown.trace.length === 0) thrown.trace.push({ name, position: thrown.position });
      thrown.trace.push({ name: caller.name, position: caller.context.source.position(start) });
    }
    throw thrown;
  } finally {
    state.meter.leaveCall();
  }
}
