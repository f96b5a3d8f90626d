/**
 * The dispatch loop. It holds the common case of each common instruction, and hands everything else to slow-paths.ts.
 * Each case is a bare number, which `satisfies` ties to its name, because only then does an engine build a jump table.
 */
import { limitError } from '../../../core/limits.ts';
import { FRAME_REGISTERS, SIZE } from '../../runtime/accounting/costs.ts';
import { isTruthy, LumaObject } from '../../runtime/values.ts';
import type { Op } from '../bytecode/opcodes.ts';
import {
  areEqual,
  hasKey,
  isIndex,
  isPlainKey,
  joined,
  MANY_PARAMETERS,
  remainder,
  takesElement,
  takesField,
} from './fast-paths.ts';
import { Closure } from './link.ts';
import { executeSlowly } from './slow-paths.ts';
import type { State } from './state.ts';
import { bodyOf, openFrame, type Register, stepAfter, type Thread } from './thread.ts';

// A loader that redefines a class's `name`, as tsx does, leaves the class in a form in which V8 does `instanceof` at a
// third of the speed. Walking the keys of an object that inherits from it puts it back.
for (const tested of [LumaObject, Closure]) for (const _key in Object.create(tested));

/**
 * Runs a thread until it ends or pauses, or the machine's fuel is used up. It also stops at a hot spot, and then gives
 * true. With `isHandedBack` it passes the one at which it starts.
 */
export function execute(machine: State, thread: Thread, isHandedBack: boolean): boolean {
  const { registers: r } = thread;
  const { realm, leastHeat } = machine;
  let fuel = machine.fuel | 0;
  const fuelAtPass = isHandedBack ? fuel : -1;
  let { frame, next: at } = thread;
  let { base } = frame;
  let { cells } = frame.callee.unit;

  thread.isAtRest = false;
  try {
    while (fuel > 0) {
      const { spot } = at;
      if (spot !== undefined && (spot.heat < 0 ? ++spot.heat : 0) >= leastHeat && fuel !== fuelAtPass) return true;
      fuel = (fuel - 1) | 0;
      const a = (base + at.a) | 0;
      const b = (base + at.b) | 0;
      // A case that has done its work goes on with `continue`. After `break`, the slow path does the work instead.
      switch (at.op) {
        case 0 satisfies Op.Move:
          r[a] = r[b];
          at = at.next;
          continue;
        case 1 satisfies Op.Constant:
          r[a] = at.constant;
          at = at.next;
          continue;
        case 2 satisfies Op.Unset:
          r[a] = undefined;
          at = at.next;
          continue;
        case 3 satisfies Op.GetGlobal: {
          const value = cells[at.b]?.value;
          if (value === undefined) break;
          r[a] = value;
          at = at.next;
          continue;
        }
        case 4 satisfies Op.SetGlobal: {
          const cell = cells[at.b];
          if (cell === undefined) break;
          cell.value = r[a];
          at = at.next;
          continue;
        }
        case 5 satisfies Op.GetVariable: {
          const local = r[(base + at.c) | 0];
          if (local === undefined) at.isVaried = true;
          const value = local !== undefined ? local : cells[at.b]?.value;
          if (value === undefined) break;
          r[a] = value;
          at = at.next;
          continue;
        }
        case 6 satisfies Op.SetVariable: {
          const cell = cells[at.b];
          if (r[(base + at.c) | 0] === undefined && cell?.value !== undefined) {
            at.isVaried = true;
            cell.value = r[a];
          } else r[(base + at.c) | 0] = r[a];
          at = at.next;
          continue;
        }
        case 8 satisfies Op.Callee: {
          const cell = cells[at.b];
          if (cell?.declared === undefined || cell.value !== undefined || cell.outer.value !== undefined) break;
          r[a] = cell.declared;
          at = at.next;
          continue;
        }
        case 10 satisfies Op.Add: {
          const left = r[b];
          if (typeof left !== 'number') break;
          const right = r[(base + at.c) | 0];
          if (typeof right !== 'number') break;
          r[a] = left + right;
          at = at.next;
          continue;
        }
        case 11 satisfies Op.AddConstant: {
          const left = r[b];
          if (typeof left !== 'number') break;
          const right = at.constant;
          if (typeof right !== 'number') break;
          r[a] = left + right;
          at = at.next;
          continue;
        }
        case 12 satisfies Op.Subtract: {
          const left = r[b];
          if (typeof left !== 'number') break;
          const right = r[(base + at.c) | 0];
          if (typeof right !== 'number') break;
          r[a] = left - right;
          at = at.next;
          continue;
        }
        case 13 satisfies Op.SubtractConstant: {
          const left = r[b];
          if (typeof left !== 'number') break;
          const right = at.constant;
          if (typeof right !== 'number') break;
          r[a] = left - right;
          at = at.next;
          continue;
        }
        case 14 satisfies Op.Multiply: {
          const left = r[b];
          if (typeof left !== 'number') break;
          const right = r[(base + at.c) | 0];
          if (typeof right !== 'number') break;
          r[a] = left * right;
          at = at.next;
          continue;
        }
        case 15 satisfies Op.MultiplyConstant: {
          const left = r[b];
          if (typeof left !== 'number') break;
          const right = at.constant;
          if (typeof right !== 'number') break;
          r[a] = left * right;
          at = at.next;
          continue;
        }
        case 16 satisfies Op.Divide: {
          const left = r[b];
          if (typeof left !== 'number') break;
          const right = r[(base + at.c) | 0];
          if (typeof right !== 'number') break;
          r[a] = left / right;
          at = at.next;
          continue;
        }
        case 17 satisfies Op.DivideConstant: {
          const left = r[b];
          if (typeof left !== 'number') break;
          const right = at.constant;
          if (typeof right !== 'number') break;
          r[a] = left / right;
          at = at.next;
          continue;
        }
        case 18 satisfies Op.Remainder: {
          const left = r[b];
          if (typeof left !== 'number') break;
          const right = r[(base + at.c) | 0];
          if (typeof right !== 'number') break;
          r[a] = remainder(left, right);
          at = at.next;
          continue;
        }
        case 19 satisfies Op.RemainderConstant: {
          const left = r[b];
          if (typeof left !== 'number') break;
          const right = at.constant;
          if (typeof right !== 'number') break;
          r[a] = remainder(left, right);
          at = at.next;
          continue;
        }
        case 24 satisfies Op.Negate: {
          const operand = r[b];
          if (typeof operand !== 'number') break;
          r[a] = -operand;
          at = at.next;
          continue;
        }
        case 25 satisfies Op.Interpolate: {
          const left = r[b];
          const right = r[(base + at.c) | 0];
          if (typeof left !== 'string' || (typeof right !== 'string' && typeof right !== 'number')) break;
          const text = joined(left, typeof right === 'string' ? right : `${right}`, realm);
          if (text === undefined) break;
          r[a] = text;
          at = at.next;
          continue;
        }
        case 22 satisfies Op.In: {
          const key = r[b];
          const object = r[(base + at.c) | 0];
          if (typeof key !== 'string' || !(object instanceof LumaObject)) break;
          const isThere = isPlainKey(key) ? hasKey(object, key) : undefined;
          if (isThere === undefined) break;
          r[a] = isThere;
          at = at.next;
          continue;
        }
        case 27 satisfies Op.IfTrue:
          at = isTruthy(r[a] ?? null) ? at.next : at.otherwise;
          continue;
        case 28 satisfies Op.IfEqual: {
          const left = r[a];
          const right = r[b];
          const areNumbers = typeof left === 'number' && typeof right === 'number';
          if (!areNumbers) at.isVaried = true;
          const holds = areNumbers ? left === right : areEqual(left, right);
          if (holds === undefined) break;
          at = holds ? at.next : at.otherwise;
          continue;
        }
        case 29 satisfies Op.IfEqualConstant: {
          const left = r[a];
          const right = at.constant;
          const areNumbers = typeof left === 'number' && typeof right === 'number';
          if (!areNumbers) at.isVaried = true;
          const holds = areNumbers ? left === right : areEqual(left, right);
          if (holds === undefined) break;
          at = holds ? at.next : at.otherwise;
          continue;
        }
        case 30 satisfies Op.IfLess: {
          const left = r[a];
          if (typeof left !== 'number') break;
          const right = r[b];
          if (typeof right !== 'number') break;
          at = left < right ? at.next : at.otherwise;
          continue;
        }
        case 31 satisfies Op.IfLessConstant: {
          const left = r[a];
          if (typeof left !== 'number') break;
          const right = at.constant;
          if (typeof right !== 'number') break;
          at = left < right ? at.next : at.otherwise;
          continue;
        }
        case 32 satisfies Op.IfGreater: {
          const left = r[a];
          if (typeof left !== 'number') break;
          const right = r[b];
          if (typeof right !== 'number') break;
          at = left > right ? at.next : at.otherwise;
          continue;
        }
        case 33 satisfies Op.IfGreaterConstant: {
          const left = r[a];
          if (typeof left !== 'number') break;
          const right = at.constant;
          if (typeof right !== 'number') break;
          at = left > right ? at.next : at.otherwise;
          continue;
        }
        case 34 satisfies Op.IfAtMost: {
          const left = r[a];
          if (typeof left !== 'number') break;
          const right = r[b];
          if (typeof right !== 'number') break;
          at = left <= right ? at.next : at.otherwise;
          continue;
        }
        case 35 satisfies Op.IfAtMostConstant: {
          const left = r[a];
          if (typeof left !== 'number') break;
          const right = at.constant;
          if (typeof right !== 'number') break;
          at = left <= right ? at.next : at.otherwise;
          continue;
        }
        case 36 satisfies Op.IfAtLeast: {
          const left = r[a];
          if (typeof left !== 'number') break;
          const right = r[b];
          if (typeof right !== 'number') break;
          at = left >= right ? at.next : at.otherwise;
          continue;
        }
        case 37 satisfies Op.IfAtLeastConstant: {
          const left = r[a];
          if (typeof left !== 'number') break;
          const right = at.constant;
          if (typeof right !== 'number') break;
          at = left >= right ? at.next : at.otherwise;
          continue;
        }
        case 38 satisfies Op.Step:
          if (++machine.steps > realm.limits.steps) throw limitError(realm.limits, 'steps');
          at = at.next;
          continue;
        case 40 satisfies Op.Count: {
          const index = r[b];
          const first = r[b + 1];
          const end = r[b + 2];
          if (
            typeof index === 'number' &&
            typeof first === 'number' &&
            typeof end === 'number' &&
            first + index < end
          ) {
            r[a] = first + index;
            r[b] = index + 1;
            at = at.next;
          } else at = at.otherwise;
          continue;
        }
        case 42 satisfies Op.Walk: {
          const index = r[b];
          const items = r[b + 1];
          if (typeof index !== 'number' || !Array.isArray(items)) break;
          if (index < items.length) {
            const item = items[index];
            if (typeof item === 'bigint') break;
            r[a] = item ?? null;
            r[b] = index + 1;
            at = at.next;
          } else at = at.otherwise;
          continue;
        }
        case 44 satisfies Op.Append: {
          const array = r[a];
          if (!Array.isArray(array) || !takesElement(array, realm)) break;
          array[array.length] = r[b] ?? null;
          at = at.next;
          continue;
        }
        case 45 satisfies Op.Object:
          if (!realm.account.take(SIZE.object)) break;
          r[a] = new LumaObject();
          at = at.next;
          continue;
        case 46 satisfies Op.GetField: {
          const object = r[b];
          const isLength = Array.isArray(object) && at.key === 'length';
          const value = isLength ? object.length : object instanceof LumaObject ? lookUp(object, at.key) : undefined;
          if (value === undefined || typeof value === 'bigint') break;
          r[a] = value;
          at = at.next;
          continue;
        }
        case 47 satisfies Op.SetField: {
          const object = r[a];
          if (
            !(object instanceof LumaObject) ||
            (realm.account.boundsMemory && !takesField(object, at.key, realm.account))
          )
            break;
          object[at.key] = r[b];
          at = at.next;
          continue;
        }
        case 48 satisfies Op.GetIndex: {
          const object = r[b];
          const key = r[(base + at.c) | 0];
          let value: Register;
          if (typeof key === 'number') value = Array.isArray(object) && isIndex(key, object) ? object[key] : undefined;
          else if (typeof key === 'string' && object instanceof LumaObject && isPlainKey(key)) {
            at.isKeyed = true;
            value = object[key];
          }
          if (value === undefined || typeof value === 'bigint') break;
          r[a] = value;
          at = at.next;
          continue;
        }
        case 49 satisfies Op.SetIndex: {
          const object = r[a];
          const value = r[b];
          const key = r[(base + at.c) | 0];
          if (typeof key === 'number' && Array.isArray(object) && isIndex(key, object)) object[key] = value;
          else if (typeof key !== 'string' || !(object instanceof LumaObject) || !isPlainKey(key)) break;
          else if (realm.account.boundsMemory && !Object.hasOwn(object, key)) break;
          else {
            at.isKeyed = true;
            object[key] = value;
          }
          at = at.next;
          continue;
        }
        case 52 satisfies Op.Call:
        case 53 satisfies Op.CallField: {
          const first = r[b];
          let callee = first;
          const isMethod = at.op === (53 satisfies Op.CallField);
          if (isMethod && Array.isArray(first)) {
            if (at.key !== 'push' || at.c !== 1 || !takesElement(first, realm)) break;
            first[first.length] = r[b + 1] ?? null;
            r[a] = first.length;
            at = at.next;
            continue;
          }
          if (isMethod) callee = first instanceof LumaObject ? lookUp(first, at.key) : undefined;
          if (!(callee instanceof Closure)) break;
          const body = bodyOf(callee);
          if (body.parameters - at.c >= MANY_PARAMETERS) break;
          if (b + body.registers + (frame.depth + 1) * FRAME_REGISTERS > thread.reserved) break;
          machine.countCall(frame.depth);
          if (!isMethod) r[b] = null;
          frame = openFrame(r, frame, at, callee, frame.depth + 1);
          base = frame.base;
          cells = callee.unit.cells;
          at = frame.body.entry;
          continue;
        }
        case 59 satisfies Op.Return: {
          const { caller, call } = frame;
          if (caller === undefined) break;
          r[caller.base + call.a] = r[a];
          frame = caller;
          base = frame.base;
          cells = frame.callee.unit.cells;
          at = call.next;
          continue;
        }
        case 64 satisfies Op.Wait: {
          const duration = r[a];
          if (typeof duration !== 'number' || !(duration > 0) || thread !== machine.running) break;
          thread.sleep = duration;
          thread.lastStep = stepAfter(at);
          at = at.next;
          return false;
        }
        case 65 satisfies Op.Trap:
          fuel = (fuel + 1) | 0;
          break;
      }

      thread.frame = frame;
      thread.next = at;
      thread.isAtRest = true;
      at.isVaried = true;
      const goesOn = executeSlowly(machine, thread);
      thread.isAtRest = false;
      fuel = (fuel - realm.account.pay(fuel)) | 0;
      ({ frame, next: at } = thread);
      if (!goesOn) break;
      base = frame.base;
      cells = frame.callee.unit.cells;
    }
    return false;
  } finally {
    thread.frame = frame;
    thread.next = at;
    thread.isAtRest = true;
    machine.fuel = fuel;
  }
}

/**
 * Fields and methods share this one access, so the engine soon stops guessing at an object's shape. Each guess that a
 * new class proved wrong would make it compile the whole loop again.
 */
function lookUp(object: LumaObject, key: string): Register {
  return object[key];
}
