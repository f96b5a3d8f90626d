/** The instructions that call. Each gives false if the thread must pause. */
import { ScriptError } from '../../../core/errors.ts';
import { SIZE, sizeOfAccessors, WORK } from '../../runtime/accounting/costs.ts';
import { takesMemory } from '../../runtime/accounting/loans.ts';
import { asHostClass, notCallable } from '../../runtime/checks.ts';
import { noteHandedOver, sight } from '../../runtime/host/sightings.ts';
import type { Callee } from '../../runtime/members.ts';
import { importCycle } from '../../runtime/names.ts';
import { attachHostPart, constructHost, hostCall, type NativeCall, Pending } from '../../runtime/realm.ts';
import { HostClass, isPrimitive, LumaObject, type Value } from '../../runtime/values.ts';
import { Program, positionAt } from '../bytecode/program.ts';
import { growStack } from '../memory/stack.ts';
import { Closure, HostCallee, MachineClass, MachineModule } from './link.ts';
import type { State } from './state.ts';
import { bodyOf, openFrame, type Thread, topOf } from './thread.ts';

function argumentsOf(thread: Thread): Value[] {
  return thread.readAll(thread.next.b + 1, thread.next.c);
}

function enter({ realm }: State, thread: Thread, callee: Closure, self: Value, depth: number): true {
  const { registers, frame, next } = thread;
  const body = bodyOf(callee);
  realm.account.charge((body.parameters - next.c) * WORK.elementMoved);
  growStack(thread, topOf({ base: frame.base + next.b, body, depth }), realm.account);
  registers[frame.base + next.b] = self;
  thread.frame = openFrame(registers, frame, next, callee, depth);
  thread.next = thread.frame.body.entry;
  return true;
}

function callScript(machine: State, thread: Thread, callee: Closure, self: Value): true {
  machine.countCall(thread.frame.depth);
  return enter(machine, thread, callee, self, thread.frame.depth + 1);
}

function callHost(machine: State, thread: Thread, name: string, native: NativeCall): boolean {
  const result = native(argumentsOf(thread));
  if (result instanceof Pending) {
    machine.await(result, thread);
    return false;
  }
  if (takesMemory(result)) machine.realm.loans.receive(result, name);
  noteHandedOver(result);
  return thread.give(result) && !machine.isHeld;
}

export function callFound(machine: State, thread: Thread, found: Callee, self: Value = null): boolean {
  if ('native' in found) {
    const isBuiltIn = isPrimitive(self) || Array.isArray(self);
    return isBuiltIn
      ? thread.give(found.native(argumentsOf(thread)))
      : callHost(machine, thread, thread.next.key, found.native);
  }
  const { value } = found;
  if (value instanceof Closure) return callScript(machine, thread, value, self);
  if (value instanceof HostCallee) {
    return callHost(machine, thread, value.name, hostCall(value.name, machine.realm.functions.get(value.name)));
  }
  if (typeof value === 'function') return callHost(machine, thread, '', hostCall('the function', value));
  throw notCallable(value);
}

/** spec: luma/functions#calling-a-member */
export function callMember(machine: State, thread: Thread, find: (self: Value) => Callee): boolean {
  const { frame, next } = thread;
  const self = thread.read(next.b);
  let found: Callee;
  try {
    found = find(self);
  } catch (thrown) {
    const mark = Math.max(0, next.index - 1);
    if (thrown instanceof ScriptError)
      thrown.position ??= positionAt(frame.callee.unit.program, frame.body.routine, mark);
    throw thrown;
  }
  return callFound(machine, thread, found, self);
}

/** spec: luma/classes#new */
export function construct(machine: State, thread: Thread): boolean {
  const target = thread.read(thread.next.b);
  machine.realm.account.allocate(SIZE.object);
  if (target instanceof MachineClass) return callScript(machine, thread, target.construction, target.instantiate());
  return thread.give(instantiateHost(machine, thread, asHostClass(target)));
}

function instantiateHost({ realm }: State, thread: Thread, hostClass: HostClass): object {
  const args = argumentsOf(thread);
  const instance = constructHost(hostClass, args);
  realm.loans.receiveInstance(instance, args);
  return instance;
}

/** spec: luma/classes#order-of-construction */
export function constructParent(machine: State, thread: Thread): boolean {
  const parent = thread.frame.callee.owner?.parent;
  const self = thread.read(thread.next.b);
  if (parent instanceof MachineClass) return callScript(machine, thread, parent.construction, self);
  if (parent instanceof HostClass && self instanceof LumaObject) {
    machine.realm.account.allocate(sizeOfAccessors(parent.contract.properties));
    attachHostPart(self, parent, instantiateHost(machine, thread, parent));
  }
  return thread.give(null);
}

/** spec: luma/classes#init */
export function callInit(machine: State, thread: Thread): boolean {
  const { owner } = thread.frame.callee;
  const init = (owner instanceof MachineClass && (owner.ownMethod('init') ?? owner.formerMethods?.get('init'))) || null;
  return callFound(machine, thread, { value: init }, thread.read(thread.next.b));
}

/** spec: luma/modules#import, luma/modules#a-module-runs-once */
export function importModule(machine: State, thread: Thread): boolean {
  const { key: name } = thread.next;
  const known = machine.modules.get(name);
  if (known instanceof MachineModule && known.isLoading) throw importCycle(name);
  if (known) return thread.give(known);
  const resolved = machine.resolve(name);
  if (resolved instanceof Program) {
    return enter(
      machine,
      thread,
      new Closure(machine.addModule(name, resolved), resolved.topLevel),
      null,
      thread.frame.depth,
    );
  }
  machine.modules.set(name, resolved);
  sight(resolved, machine.realm);
  return thread.give(resolved);
}
