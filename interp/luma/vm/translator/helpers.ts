/**
 * The operations that generated code calls. One that starts with `try` has the fuel that can be spared, and
 * leaves what it does not use in `machine.fuel`. It gives undefined, with nothing changed, if the dispatch loop has to do
 * the work: for want of fuel, to count the memory, or because the host's code would run.
 */
import { exhaustion } from '../../../core/errors.ts';
import { DECLINED } from '../../runtime/accounting/account.ts';
import { concatenate, toText } from '../../runtime/convert.ts';
import { readMember, writeMember } from '../../runtime/members.ts';
import { builtInMethod } from '../../runtime/methods.ts';
import { binaryOperators } from '../../runtime/operators.ts';
import type { NativeCall, Realm } from '../../runtime/realm.ts';
import { isHostObject, LumaObject, type Value } from '../../runtime/values.ts';
import { areEqual, hasKey, isIndex, isPlainKey, joined, takesElement, takesText } from '../machine/fast-paths.ts';
import { type Cell, Closure, MachineModule } from '../machine/link.ts';
import type { State } from '../machine/state.ts';
import type { Register } from '../machine/thread.ts';
import { numberedKey } from './keys.ts';

type Operation<Left, Right> = (left: Left, right: Right, realm: Realm) => Register;

function trial<Left, Right>(
  machine: State,
  fuel: number,
  operation: Operation<Left, Right>,
  left: Left,
  right: Right,
): Register {
  const { realm } = machine;
  realm.account.startTrial(fuel);
  try {
    const result = operation(left, right, realm);
    machine.fuel = fuel - realm.account.endTrial();
    return result;
  } catch (thrown) {
    // The dispatch loop has more of JavaScript's stack left.
    const isDeclined = thrown === DECLINED || exhaustion(thrown) !== undefined;
    realm.account.abandonTrial(isDeclined);
    if (isDeclined) return undefined;
    throw thrown;
  }
}

export function tryOperation(
  machine: State,
  fuel: number,
  operation: Operation<Value, Value>,
  left: Value,
  right: Value,
): Register {
  return isHostObject(left) || isHostObject(right) ? undefined : trial(machine, fuel, operation, left, right);
}

export function tryAdding(machine: State, fuel: number, left: Value, right: Value): Register {
  machine.fuel = fuel;
  return quickText(left, right, machine.realm) ?? tryOperation(machine, fuel, binaryOperators['+'], left, right);
}

export function tryInterpolating(machine: State, fuel: number, left: Value, right: Value): Register {
  machine.fuel = fuel;
  return quickText(left, right, machine.realm) ?? trial(machine, fuel, interpolate, left, right);
}

function quickText(left: Value, right: Value, realm: Realm): string | undefined {
  if (typeof left !== 'string') return undefined;
  if (typeof right === 'string') return joined(left, right, realm);
  return typeof right === 'number' ? joined(left, `${right}`, realm) : undefined;
}

/** For a text that is about to be used as a key. Gives undefined unless it is short, and ends in a whole number. */
export function takeNumberedKey(start: Value, number: Value, realm: Realm): string | undefined {
  const key = numberedKey(start, number);
  return key !== undefined && takesText(key.length, realm) ? key : undefined;
}

function interpolate(left: Value, right: Value, realm: Realm): string {
  return concatenate(toText(left, realm), toText(right, realm), realm);
}

export function tryEquating(machine: State, fuel: number, left: Value, right: Value): Register {
  machine.fuel = fuel;
  return areEqual(left, right) ?? trial(machine, fuel, binaryOperators['=='], left, right);
}

export function tryFinding(machine: State, fuel: number, item: Value, container: Value): Register {
  machine.fuel = fuel;
  const isQuick = container instanceof LumaObject && typeof item === 'string' && isPlainKey(item);
  return (
    (isQuick ? hasKey(container, item) : undefined) ?? tryOperation(machine, fuel, binaryOperators.in, item, container)
  );
}

export function tryReading(machine: State, fuel: number, object: Value, key: Value): Register {
  machine.fuel = fuel;
  const isCharacter = typeof object === 'string' && typeof key === 'number' && key >>> 0 === key && key < object.length;
  const found = isCharacter ? object[key] : quickMember(object, key);
  return found !== undefined ? found : tryOperation(machine, fuel, readMember, object, key);
}

/** An element or a property, if it can be had at no cost. */
export function quickMember(object: Value, key: Value): Register {
  let found: Register;
  if (object instanceof LumaObject) found = isQuickKey(key) ? object[key] : undefined;
  else if (typeof key === 'number' && Array.isArray(object) && isIndex(key, object)) found = object[key];
  return typeof found === 'bigint' ? undefined : found;
}

function isQuickKey(key: Value): key is number | string {
  return typeof key === 'number' || (typeof key === 'string' && isPlainKey(key));
}

export function tryWriting(machine: State, fuel: number, object: Value, key: Value, value: Value): Register {
  if (
    object instanceof LumaObject &&
    isQuickKey(key) &&
    (!machine.realm.account.boundsMemory || Object.hasOwn(object, key))
  ) {
    machine.fuel = fuel;
    object[key] = value;
    return value;
  }
  return isHostObject(object) ? undefined : trial(machine, fuel, write, object, [key, value]);
}

function write(object: Value, [key, value]: [Value, Value], realm: Realm): Value {
  writeMember(object, key, value, realm);
  return value;
}

export function hasBuiltIns(self: Value): boolean {
  return typeof self !== 'object' || Array.isArray(self);
}

export function tryBuiltIn(machine: State, fuel: number, self: Value, name: string, args: Value[]): Register {
  machine.fuel = fuel;
  if (name === 'push' && args.length === 1 && Array.isArray(self) && takesElement(self, machine.realm)) {
    self[self.length] = args[0] ?? null;
    return self.length;
  }
  const method = builtInMethod(self, name, machine.realm);
  return method && trial(machine, fuel, apply, method, args);
}

function apply(method: NativeCall, args: Value[]): Value {
  return method(args);
}

/** spec: luma/scope#reading-a-name */
export function outerOrDeclared({ outer, declared }: Cell): Register {
  return outer.value !== undefined ? outer.value : declared;
}

export function exported(module: Value, name: string): Register {
  return module instanceof MachineModule && module.publicNames.has(name) ? module.read(name) : undefined;
}

export function isSurelyArray(value: Register): boolean {
  try {
    return Array.isArray(value);
  } catch {
    return false;
  }
}

export function isSurelyObject(value: Register): boolean {
  try {
    return value instanceof LumaObject;
  } catch {
    return false;
  }
}

export function isSurelyClosure(value: Register): boolean {
  try {
    return value instanceof Closure;
  } catch {
    return false;
  }
}
