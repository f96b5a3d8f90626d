/** Calls, as JavaScript. A translated routine is called directly; any other callee is left to the dispatch loop. */
import { FRAME_REGISTERS, SIZE } from '../../../runtime/accounting/costs.ts';
import { arrayMethods, numberMethods, stringMethods } from '../../../runtime/methods.ts';
import type { Direct, Instruction } from '../../bytecode/decode.ts';
import { Op, startsFrame } from '../../bytecode/opcodes.ts';
import { type Code, unless } from './code.ts';
import { addElement, needRoom } from './data.ts';
import type { Operands } from './operands.ts';
import { quote } from './quote.ts';

export function modeName(isMetered: boolean): keyof Direct {
  return isMetered ? 'metered' : 'plain';
}

export function callee(at: Instruction, o: Operands): Code {
  const cell = o.cell(at.b);
  const isDeclared = `(t = ${cell}.declared) !== undefined`;
  const isVariable = `(t = ${cell}.value) !== undefined || (t = ${cell}.outer.value) !== undefined`;
  const found = o.betsOn(at)
    ? unless(`${cell}.value === undefined && ${cell}.outer.value === undefined && ${isDeclared}`, o.lose())
    : unless(`${isVariable} ? t instanceof Closure : ${isDeclared}`, o.exits.usual(o.here()));
  return [found, `${o.write(at.a, 'closure')} = t;`];
}

export function variableCallee(at: Instruction, o: Operands): Code {
  return [o.need(at, 'closure', o.register(at.c)), o.copy(at.a, at.c)];
}

/** Whether the instruction hands its fuel to a callee. */
export function mayCall(at: Instruction, o: Operands): boolean {
  return startsFrame(at.op) && !(isPush(at) && o.betsOn(at));
}

function isPush({ op, key, c }: Instruction): boolean {
  return op === Op.CallField && key === 'push' && c === 1;
}

/** Calls a closure. `made` is the memory that the call takes besides. spec: luma/limits#steps */
function invoke(at: Instruction, o: Operands, closure: string, self: string, made?: Code): Code {
  const { isMetered, ownRoom } = o.setting;
  const args = [closure, `room - ${Math.max(at.b + FRAME_REGISTERS, ownRoom)}`, self, ...o.readAll(at.b + 1, at.c)];
  return [
    `if ((f = ${closure}.choice.direct.${modeName(isMetered)}) === undefined) ${o.exits.usual(o.here())}`,
    isMetered ? [checkSteps(o), made ?? [], 'm.steps++;'] : [],
    `m.fuel = fuel - ${o.path.owed + 1};`,
    `t = f(m, ${args.join(', ')});`,
  ];
}

/** All has been paid for up to the end of the instruction, and `t` is its result unless the callee has left. */
function afterCall(at: Instruction, o: Operands): Code {
  const exit = o.exits.usual({ kind: 'call', at, owed: 0 });
  o.path.owed = -1;
  return [`if ((fuel = m.fuel) < ${o.neededAfter}) ${exit}`, `${o.write(at.a)} = t;`];
}

function invokeIfClosure(at: Instruction, o: Operands, found: string): Code {
  return [`t = ${found};`, unless('t instanceof Closure', o.leave()), invoke(at, o, 't', o.read(at.b))];
}

function callIfClosure(at: Instruction, o: Operands, found: string): Code {
  return [invokeIfClosure(at, o, found), afterCall(at, o)];
}

export function call(at: Instruction, o: Operands): Code {
  return [o.need(at, 'closure', o.register(at.b)), invoke(at, o, o.read(at.b), 'null'), afterCall(at, o)];
}

export function callField(at: Instruction, o: Operands): Code {
  const [self, key] = [o.register(at.b), quote(at.key)];
  const { code } = self;
  if (!mayCall(at, o))
    return [addElement(at, self, o.read(at.b + 1), o), `${o.write(at.a, 'number')} = ${code}.length;`];
  if (o.betsOn(at)) return [o.need(at, 'object', self), callIfClosure(at, o, `${code}[${key}]`)];
  const method = invokeIfClosure(at, o, `${code} instanceof LumaObject ? ${code}[${key}] : exported(${code}, ${key})`);
  const mayBeBuiltIn = [arrayMethods, stringMethods, numberMethods].some((methods) => methods.has(at.key));
  if (!mayBeBuiltIn) return [method, afterCall(at, o)];
  const args = o.readAll(at.b + 1, at.c).join(', ');
  const builtIn = [
    `t = tryBuiltIn(m, fuel - ${o.path.owed + 1}, ${code}, ${key}, [${args}]);`,
    `if (t === undefined) ${o.exits.usual(o.here())}`,
  ];
  return [`if (hasBuiltIns(${code})) {`, builtIn, '} else {', method, '}', afterCall(at, o)];
}

export function callIndex(at: Instruction, o: Operands): Code {
  return callIfClosure(at, o, `quickMember(${o.read(at.b)}, ${o.read(at.d)})`);
}

const HAS_PARENT = '(t = callee.owner?.parent) instanceof MachineClass';

export function callParent(at: Instruction, o: Operands): Code {
  return callIfClosure(at, o, `${HAS_PARENT} ? t.methods[${quote(at.key)}] : null`);
}

export function construct(at: Instruction, o: Operands): Code {
  const made = o.read(at.b);
  return [
    unless(`${made} instanceof MachineClass`, o.leave()),
    `t = ${made}.construction;`,
    invoke(at, o, 't', `new ${made}.Instance()`, needRoom(SIZE.object, o)),
    afterCall(at, o),
  ];
}

export function constructParent(at: Instruction, o: Operands): Code {
  return callIfClosure(at, o, `${HAS_PARENT} ? t.construction : null`);
}

export function callInit(at: Instruction, o: Operands): Code {
  return callIfClosure(at, o, "callee.owner?.ownMethod('init')");
}

export function returnValue(at: Instruction, o: Operands): Code {
  const { code, type } = o.register(at.a);
  return [`t = ${type ? code : `${code} ?? null`};`, `owed = ${o.path.owed + 1};`, 'break done;'];
}

function checkSteps(o: Operands): string {
  return `if (m.steps + 1 > m.realm.limits.steps) ${o.leave()}`;
}

export function step(_: Instruction, o: Operands): Code {
  return [checkSteps(o), 'm.steps++;'];
}
