/** Which function writes each kind of instruction. The dispatch loop runs the kinds that have none. */

import { LONG_TEXT } from '../../../runtime/accounting/costs.ts';
import { isForbidden } from '../../../runtime/sandbox.ts';
import type { Instruction } from '../../bytecode/decode.ts';
import { Op, signatureOf } from '../../bytecode/opcodes.ts';
import { MOST_OPERANDS } from '../../machine/fast-paths.ts';
import * as calls from './calls.ts';
import type { Code } from './code.ts';
import * as data from './data.ts';
import type { Operands } from './operands.ts';
import * as operators from './operators.ts';

type Table<Result> = Partial<Record<Op, (at: Instruction, operands: Operands) => Result>>;

export const actions: Table<Code> = {
  [Op.Move]: data.move,
  [Op.Constant]: data.constant,
  [Op.Unset]: data.unset,
  [Op.GetGlobal]: data.getGlobal,
  [Op.SetGlobal]: data.setGlobal,
  [Op.GetVariable]: data.getVariable,
  [Op.SetVariable]: data.setVariable,
  [Op.SetTopVariable]: data.setTopVariable,
  [Op.Callee]: calls.callee,
  [Op.VariableCallee]: calls.variableCallee,
  [Op.Add]: operators.add,
  [Op.AddConstant]: operators.add,
  [Op.Subtract]: operators.arithmetic('-'),
  [Op.SubtractConstant]: operators.arithmetic('-'),
  [Op.Multiply]: operators.arithmetic('*'),
  [Op.MultiplyConstant]: operators.arithmetic('*'),
  [Op.Divide]: operators.arithmetic('/'),
  [Op.DivideConstant]: operators.arithmetic('/'),
  [Op.Remainder]: operators.remainder,
  [Op.RemainderConstant]: operators.remainder,
  [Op.Power]: operators.arithmetic('**'),
  [Op.Range]: operators.shared('..'),
  [Op.In]: operators.isIn,
  [Op.Is]: operators.shared('is'),
  [Op.Negate]: operators.negate,
  [Op.Interpolate]: operators.interpolate,
  [Op.Jump]: () => [],
  [Op.Mark]: () => [],
  [Op.Step]: calls.step,
  [Op.StartCount]: operators.startCount,
  [Op.StartWalk]: operators.startWalk,
  [Op.Array]: data.array,
  [Op.Append]: data.append,
  [Op.Object]: data.object,
  [Op.GetField]: data.getField,
  [Op.SetField]: data.setField,
  [Op.GetIndex]: data.getIndex,
  [Op.SetIndex]: data.setIndex,
  [Op.Call]: calls.call,
  [Op.CallField]: calls.callField,
  [Op.CallIndex]: calls.callIndex,
  [Op.CallParent]: calls.callParent,
  [Op.New]: calls.construct,
  [Op.ConstructParent]: calls.constructParent,
  [Op.CallInit]: calls.callInit,
  [Op.Return]: calls.returnValue,
};

export const tests: Table<operators.Test> = {
  [Op.IfTrue]: operators.ifTrue,
  [Op.IfEqual]: operators.ifEqual,
  [Op.IfEqualConstant]: operators.ifEqual,
  [Op.IfLess]: operators.ordering('<'),
  [Op.IfLessConstant]: operators.ordering('<'),
  [Op.IfGreater]: operators.ordering('>'),
  [Op.IfGreaterConstant]: operators.ordering('>'),
  [Op.IfAtMost]: operators.ordering('<='),
  [Op.IfAtMostConstant]: operators.ordering('<='),
  [Op.IfAtLeast]: operators.ordering('>='),
  [Op.IfAtLeastConstant]: operators.ordering('>='),
  [Op.Count]: operators.count,
  [Op.Walk]: operators.walk,
};

/** None of these can fail but in a helper that it attempts. */
export function touchesOnlyRegisters(op: Op): boolean {
  const isOperator = (op >= Op.Add && op <= Op.Range) || (op >= Op.Is && op <= Op.Interpolate);
  return op <= Op.Unset || isOperator || (op >= Op.IfEqual && op <= Op.Count) || op === Op.Return;
}

/** It bounds the text of one instruction. */
const LONGEST_CONSTANT = 200;

export function isTranslatable({ op, key, constant, a, b, c }: Instruction): boolean {
  // Only a stranger's binary keeps a loop's item in the register of its position.
  if ((op === Op.Count || op === Op.Walk) && a === b) return false;
  if (key.length >= LONG_TEXT || isForbidden(key)) return false;
  if (typeof constant === 'string' && constant.length > LONGEST_CONSTANT) return false;
  return (op in actions || op in tests) && !(signatureOf(op).includes('n') && c > MOST_OPERANDS);
}
