/** The instructions that are rare, and the rare cases of the others, in terms of the shared operations on values. */
import { ScriptError } from '../../../core/errors.ts';
import { checkLimit } from '../../../core/limits.ts';
import { SIZE, sizeOfArray, sizeOfString, WORK } from '../../runtime/accounting/costs.ts';
import { takesMemory } from '../../runtime/accounting/loans.ts';
import { append, asWalkable } from '../../runtime/checks.ts';
import { asDuration } from '../../runtime/clock.ts';
import { concatenate, toText } from '../../runtime/convert.ts';
import { isMap } from '../../runtime/host/collections.ts';
import { findMember, findParentMember, readMember, readParentMember, writeMember } from '../../runtime/members.ts';
import { unknownName } from '../../runtime/names.ts';
import { binaryOperators, negate, rangeBound } from '../../runtime/operators.ts';
import { admit, type Realm } from '../../runtime/realm.ts';
import { isHostObject, LumaObject, ScriptFunction, type Value } from '../../runtime/values.ts';
import type { BinaryOperator } from '../../syntax/ast.ts';
import { Op, THIS } from '../bytecode/opcodes.ts';
import { itemAt } from '../bytecode/program.ts';
import { callFound, callInit, callMember, construct, constructParent, importModule } from './calls.ts';
import { arrayOf, MOST_OPERANDS } from './fast-paths.ts';
import { type Cell, Closure, HostCallee, MachineClass, type Unit } from './link.ts';
import { formerMethod, renewClass } from './renew.ts';
import type { State } from './state.ts';
import type { Register, Thread } from './thread.ts';
import { springTrap } from './traps.ts';

/** Runs `thread.next` and moves on. Gives false if the thread has paused or ended. */
export function executeSlowly(machine: State, thread: Thread): boolean {
  const { realm } = machine;
  const { limits, account } = realm;
  const { frame, next: at, registers } = thread;
  const { base, callee } = frame;
  const { a, b, c, d, key, constant } = at;

  switch (at.op) {
    case Op.GetGlobal:
    case Op.GetVariable:
      return thread.give(readName(itemAt(callee.unit.cells, b), machine, thread));
    case Op.SetTopVariable:
      if (registers[base + c] === undefined) itemAt(callee.unit.cells, b).value = thread.read(a);
      else registers[base + c] = thread.read(a);
      return thread.goOn();
    case Op.Callee:
      return thread.give(findCallee(undefined, itemAt(callee.unit.cells, b), machine, thread));
    case Op.VariableCallee:
      return thread.give(findCallee(registers[base + c], itemAt(callee.unit.cells, b), machine, thread));
    case Op.Add:
    case Op.Subtract:
    case Op.Multiply:
    case Op.Divide:
    case Op.Remainder:
    case Op.Power:
    case Op.Range:
    case Op.In:
    case Op.Is:
      return thread.give(binaryOperators[operators[at.op]](thread.read(b), thread.read(c), realm));
    case Op.AddConstant:
    case Op.SubtractConstant:
    case Op.MultiplyConstant:
    case Op.DivideConstant:
    case Op.RemainderConstant:
      return thread.give(binaryOperators[operators[at.op]](thread.read(b), constant, realm));
    case Op.IfEqual:
    case Op.IfLess:
    case Op.IfGreater:
    case Op.IfAtMost:
    case Op.IfAtLeast:
      return thread.goOn(binaryOperators[operators[at.op]](thread.read(a), thread.read(b), realm));
    case Op.IfEqualConstant:
    case Op.IfLessConstant:
    case Op.IfGreaterConstant:
    case Op.IfAtMostConstant:
    case Op.IfAtLeastConstant:
      return thread.goOn(binaryOperators[operators[at.op]](thread.read(a), constant, realm));
    case Op.Negate:
      return thread.give(negate(thread.read(b), realm));
    case Op.Interpolate:
      return thread.give(concatenate(toText(thread.read(b), realm), toText(thread.read(c), realm), realm));
    case Op.StartCount:
      rangeBound(thread.read(a + 1));
      rangeBound(thread.read(a + 2));
      return thread.give(0);
    case Op.StartWalk:
      registers[base + a + 1] = asWalkable(thread.read(a + 1), realm);
      return thread.give(0);
    case Op.Walk:
      return typeof thread.read(b + 1) === 'string' ? walkString(thread, realm) : walkElements(thread);
    case Op.Array:
      checkLimit(limits, 'arrayLength', c);
      account.allocate(sizeOfArray(c));
      return thread.give(c > MOST_OPERANDS ? thread.readAll(b, c) : arrayOf(...thread.readAll(b, c)));
    case Op.Object:
      account.allocate(SIZE.object);
      return thread.give(new LumaObject());
    case Op.Append:
      append(asArray(thread.read(a)), thread.read(b), realm);
      return thread.goOn();
    case Op.GetField:
      return thread.give(read(thread.read(b), key, realm));
    case Op.GetIndex:
      return thread.give(read(thread.read(b), thread.read(c), realm));
    case Op.GetParent:
      return thread.give(readParentMember(callee.owner, thread.read(b), key, realm));
    case Op.SetField:
    case Op.SetIndex:
      write(thread.read(a), at.op === Op.SetField ? key : thread.read(c), thread.read(b), realm);
      return thread.goOn();
    case Op.Call:
      return callFound(machine, thread, { value: thread.read(b) });
    case Op.CallField:
      return callMember(machine, thread, (self) => formerMethod(callee, self, key) ?? findMember(self, key, realm));
    case Op.CallIndex:
      return callMember(machine, thread, (self) => findMember(self, thread.read(d), realm));
    case Op.CallParent:
      return callMember(machine, thread, (self) => findParentMember(callee.owner, self, key));
    case Op.New:
      return construct(machine, thread);
    case Op.ConstructParent:
      return constructParent(machine, thread);
    case Op.CallInit:
      return callInit(machine, thread);
    case Op.Method:
      account.allocate(SIZE.function);
      return thread.give(new Closure(callee.unit, b));
    case Op.Class:
      return thread.give(declareClass(callee.unit, c, thread.read(b), realm));
    case Op.Import:
      return importModule(machine, thread);
    case Op.Loaded:
      callee.unit.module.isLoading = false;
      callee.unit.module.hooks.loaded?.(callee.unit.module);
      return thread.give(callee.unit.module);
    case Op.Wait:
      machine.checkMayPause(thread, 'wait');
      thread.sleep = asDuration(thread.read(a));
      thread.notePause();
      thread.goOn();
      return false;
    case Op.Trap:
      return springTrap(machine, thread);
    case Op.Return:
      return thread.finishCall(thread.read(a));
    default:
      // Jump and Mark. The dispatch loop has no rare case of the rest.
      return thread.goOn();
  }
}

export const operators = {
  [Op.Add]: '+',
  [Op.AddConstant]: '+',
  [Op.Subtract]: '-',
  [Op.SubtractConstant]: '-',
  [Op.Multiply]: '*',
  [Op.MultiplyConstant]: '*',
  [Op.Divide]: '/',
  [Op.DivideConstant]: '/',
  [Op.Remainder]: '%',
  [Op.RemainderConstant]: '%',
  [Op.Power]: '^',
  [Op.Range]: '..',
  [Op.In]: 'in',
  [Op.Is]: 'is',
  [Op.IfEqual]: '==',
  [Op.IfEqualConstant]: '==',
  [Op.IfLess]: '<',
  [Op.IfLessConstant]: '<',
  [Op.IfGreater]: '>',
  [Op.IfGreaterConstant]: '>',
  [Op.IfAtMost]: '<=',
  [Op.IfAtMostConstant]: '<=',
  [Op.IfAtLeast]: '>=',
  [Op.IfAtLeastConstant]: '>=',
} as const satisfies Partial<Record<Op, BinaryOperator>>;

function read(object: Value, key: Value, realm: Realm): Value {
  const value = readMember(object, key, realm);
  if (isHostObject(object) && takesMemory(value)) realm.loans.noteRead(object, placeOf(object, key, realm), value);
  return value;
}

function write(object: Value, key: Value, value: Value, realm: Realm): void {
  writeMember(object, key, value, realm);
  if (isHostObject(object) && !ArrayBuffer.isView(object))
    realm.loans.noteWrite(object, placeOf(object, key, realm), value);
}

/** Only a map tells the key 1 from "1" and [1]. */
function placeOf(object: object, key: Value, realm: Realm): Value {
  return typeof key === 'string' || isMap(object, realm) ? key : toText(key, realm);
}

/** A look-up passes through each of an instance's classes, and no budget pays for that. */
const MOST_ANCESTORS = 100;

function declareClass(unit: Unit, index: number, parent: Value, { account }: Realm): MachineClass {
  const { length } = itemAt(unit.program.classes, index).methods;
  account.charge(length * WORK.methodDeclared);
  account.allocate(SIZE.class + (length + 1) * (SIZE.function + SIZE.tableEntry));
  const declared = renewClass(new MachineClass(unit, index, parent));
  if (account.boundsMemory && countAncestors(declared) > MOST_ANCESTORS) {
    throw new ScriptError('limit', `the class ${declared.name} would have more than ${MOST_ANCESTORS} ancestors`);
  }
  return declared;
}

function countAncestors({ parent }: MachineClass): number {
  return parent instanceof MachineClass ? countAncestors(parent) + 1 : 0;
}

/** The compiler appends only to the array of a comprehension, but a binary may come from anywhere. */
function asArray(value: Value): Value[] {
  if (Array.isArray(value)) return value;
  throw new ScriptError('io', 'the compiled program is damaged', 'compile it again');
}

/** The position of a string's loop counts code units, and its items are code points. */
function walkString(thread: Thread, { account }: Realm): boolean {
  const { b: state } = thread.next;
  const [position, text] = [thread.read(state), thread.read(state + 1)];
  const code = typeof text === 'string' && typeof position === 'number' ? text.codePointAt(position) : undefined;
  if (code === undefined) return thread.goOn(false);
  const item = String.fromCodePoint(code);
  if (item.length > 1) account.allocate(sizeOfString(item.length));
  thread.registers[thread.frame.base + state] = Number(position) + item.length;
  return thread.give(item);
}

/** A typed array, or an element of an array that is not yet a script's value. */
function walkElements(thread: Thread): boolean {
  const { b: state } = thread.next;
  const position = Number(thread.read(state));
  const items: ArrayLike<unknown> = Object(thread.read(state + 1));
  if (!(position < items.length)) return thread.goOn(false);
  const item = admit(items[position]);
  thread.registers[thread.frame.base + state] = position + 1;
  return thread.give(item);
}

function globalOf({ value, outer }: Cell): Register {
  return value !== undefined ? value : outer.value;
}

/** Old code holds on to the functions that it names, though a patch has removed them. */
function declaredFor({ declared, name }: Cell, thread: Thread): Closure | undefined {
  return declared ?? thread.frame.callee.unit.functions.get(name);
}

/** spec: luma/scope#reading-a-name */
function readName(cell: Cell, machine: State, thread: Thread): Value {
  const global = globalOf(cell);
  return global !== undefined ? global : (declaredFor(cell, thread) ?? unknown(cell, machine, thread));
}

/** spec: luma/functions#calling-a-name */
function findCallee(local: Register, cell: Cell, machine: State, thread: Thread): Value {
  const variable = local !== undefined ? local : globalOf(cell);
  if (variable instanceof ScriptFunction || typeof variable === 'function') return variable;
  const declared = declaredFor(cell, thread);
  if (declared) return declared;
  if (machine.realm.functions.has(cell.name)) return new HostCallee(cell.name);
  return variable !== undefined ? variable : unknown(cell, machine, thread);
}

function unknown({ name }: Cell, machine: State, thread: Thread): never {
  const { callee, body } = thread.frame;
  const { module } = callee.unit;
  const cells = [...module.cells.values(), ...machine.main.cells.values()];
  const known = cells.filter((cell) => cell.value !== undefined || module.read(cell.name)).map((cell) => cell.name);
  throw unknownName(name, [...body.routine.locals, ...known], thread.read(THIS), machine.realm);
}
