/** Makes the values of a snapshot's records. It changes nothing of the host's. */
import { messageOf } from '../../../../core/errors.ts';
import type { Contents } from '../../../runtime/host/containers.ts';
import { admit, attachHostPart, type Realm } from '../../../runtime/realm.ts';
import { isForbidden } from '../../../runtime/sandbox.ts';
import { classOf, type HostClass, LumaObject, type Value } from '../../../runtime/values.ts';
import { itemAt } from '../../bytecode/program.ts';
import { Closure, HostCallee, MachineClass } from '../../machine/link.ts';
import type { Register } from '../../machine/thread.ts';
import { NamedValues } from '../host/named.ts';
import { cannotLoad, damaged, found, type HeapRecord, type Saved, type State, savedContents } from '../snapshot.ts';
import { define } from './access.ts';
import type { Code } from './code.ts';

const typedArrays = new Map(
  [
    Int8Array,
    Uint8Array,
    Uint8ClampedArray,
    Int16Array,
    Uint16Array,
    Int32Array,
    Uint32Array,
    Float32Array,
    Float64Array,
    BigInt64Array,
    BigUint64Array,
  ].map((sort) => [sort.name, sort]),
);

export class Heap {
  /** A function that the host no longer has is undefined, and an error only where something needs it. */
  readonly values: (object | undefined)[] = [];
  readonly records: readonly HeapRecord[];
  /** The host's own values, by the index of the record that each stands for. */
  readonly counterparts: Map<number, object>;
  private readonly state: State;
  private readonly code: readonly Code[];
  private readonly realm: Realm;
  private readonly named: NamedValues;

  constructor(state: State, code: readonly Code[], counterparts: Map<number, object>, realm: Realm) {
    this.state = state;
    this.records = state.heap;
    this.code = code;
    this.counterparts = counterparts;
    this.realm = realm;
    this.named = new NamedValues(realm);
    for (const [index, record] of state.heap.entries())
      this.values.push(counterparts.get(index) ?? this.make(record, index));
  }

  /** As one of the host's containers holds it. */
  raw(saved: Saved): unknown {
    if (!Array.isArray(saved)) return saved;
    const [inner] = saved;
    if (typeof inner === 'string') return /^-?\d+n$/.test(inner) ? BigInt(inner.slice(0, -1)) : Number(inner);
    if (inner === undefined) return undefined;
    if (this.values[inner]) return this.values[inner];
    const record = found(this.records[inner]);
    throw record[0] === 'host-function' ? cannotLoad(`it needs the host's function ${record[1]}`) : damaged();
  }

  register(saved: Saved): Register {
    const value = this.raw(saved);
    return value === undefined ? value : admit(value);
  }

  value(saved: Saved): Value {
    return found(this.register(saved));
  }

  scriptClass(saved: Saved): MachineClass | undefined {
    const value = this.value(saved);
    if (value !== null && !(value instanceof MachineClass)) throw damaged();
    return value ?? undefined;
  }

  closure(saved: Saved): Closure | undefined {
    const value = this.value(saved);
    if (value !== null && !(value instanceof Closure)) throw damaged();
    return value ?? undefined;
  }

  hostClass(name: string): HostClass {
    const hostClass = this.realm.classes.findLast((candidate) => candidate.name === name);
    if (!hostClass) throw cannotLoad(`it needs the host class ${name}`);
    return hostClass;
  }

  /** The keys that lead to a record, for a message. */
  pathOf(index: number): string {
    const keys: string[] = [];
    const { places } = this.state;
    for (let place = places.find((each) => each[5] === index); place; place = places[Number(place[0])])
      keys.push(place[1]);
    return keys.filter(Boolean).reverse().join('.') || 'value';
  }

  private make(record: HeapRecord, index: number): object | undefined {
    switch (record[0]) {
      case 'array':
        return [];
      case 'object':
        return this.scriptClass(record[2])?.instantiate() ?? new LumaObject();
      case 'function':
        return makeClosure(found(this.code[record[1]]), record[2], this.scriptClass(record[3]));
      case 'class':
        return makeClass(found(this.code[record[1]]), record[2], this.value(record[3]));
      case 'module':
        return found(this.code[this.state.modules.findIndex(({ name }) => name === record[1])]).unit.module;
      case 'host-object':
        if (!record[3]) throw cannotLoad(`it needs the host's ${this.pathOf(index)}`);
        return {};
      case 'map':
        return new Map();
      case 'set':
        return new Set();
      case 'typed':
        return new (found(typedArrays.get(record[2])))(record[1].length);
      case 'host-instance':
        return restoreInstance(this.hostClass(record[2]), record[3]);
      case 'host-named':
        return this.named.find({ name: record[1], keys: record[2] });
      case 'host-class':
        return this.hostClass(record[1]);
      case 'host-callee':
        if (!this.realm.functions.has(record[1])) throw cannotLoad(`it needs the host function ${record[1]}`);
        return new HostCallee(record[1]);
      case 'host-function':
        return undefined;
    }
  }

  /** Fills what is new. It can be done again, if the host has put values of its own in the place of some copies. */
  fill(): void {
    for (const [index, record] of this.records.entries()) {
      const target = this.values[index];
      if (!target || this.counterparts.has(index)) continue;
      if (record[0] === 'object' && target instanceof LumaObject) this.fillObject(target, record);
      else if (record[0] !== 'host-instance') this.fillCopy(target, record);
    }
  }

  private fillObject(target: LumaObject, [, properties, , hostPart]: HeapRecord & ['object', ...unknown[]]): void {
    const [part, ancestor] = [this.value(hostPart), target[classOf]?.hostAncestor];
    for (const [key, saved] of properties) {
      if (isForbidden(key)) throw damaged();
      // The host's part takes the place of this, and its setter must not run.
      if (part !== null && ancestor?.lists('properties', key)) define(target, key, null);
      else target[key] = this.register(saved) ?? null;
    }
    if (part !== null) attachHostPart(target, found(ancestor), Object(part));
  }

  private fillCopy(target: object, record: HeapRecord): void {
    if (record[0] === 'array' && Array.isArray(target)) {
      for (const [index, saved] of record[1].entries()) target[index] = this.raw(saved);
      return;
    }
    const contents: Contents = savedContents(record).map(([key, saved]) => [this.raw(key), this.raw(saved)]);
    if (target instanceof Map || target instanceof Set) target.clear();
    for (const [key, value] of contents) {
      if (target instanceof Map) target.set(key, value);
      else if (target instanceof Set) target.add(value);
      else if (record[0] === 'typed') Reflect.set(target, Number(key), value);
      else define(target, String(key), value);
    }
  }

  freeze(): void {
    for (const [index, record] of this.records.entries()) {
      if (record[2] === true && !this.counterparts.has(index)) Object.freeze(this.values[index]);
    }
  }
}

/** Hoisted functions and methods exist already, and keep their identity. */
function makeClosure(code: Code, saved: number, owner: MachineClass | undefined): Closure {
  const { unit } = code;
  const index = code.routine(saved);
  const { name } = itemAt(unit.program.routines, index);
  if (!owner) {
    const isHoisted = !unit.isRetired && unit.program.functions.includes(index);
    return isHoisted ? found(unit.functions.get(name)) : new Closure(unit, index);
  }
  const method = owner.ownMethod(name) ?? new Closure(unit, index, owner);
  if (!owner.ownMethod(name)) owner.keepFormer(name, method);
  return method;
}

/** A patch may have changed the parent's parameters since the class was declared. */
function makeClass(code: Code, saved: number, parent: Value): MachineClass {
  const made = new MachineClass(code.unit, code.class(saved), parent, false);
  if (code.unit.isRetired) made.failedRenewal = code.unit.module.unit;
  return made;
}

function restoreInstance({ name, contract }: HostClass, state: unknown): object {
  try {
    if (!contract.restore) throw new Error('its contract has no restore');
    const instance: unknown = Reflect.apply(contract.restore, contract, [state]);
    if (instance instanceof contract.constructor) return Object(instance);
    throw new Error('restore did not return an instance');
  } catch (thrown) {
    throw cannotLoad(`an instance of ${name} cannot be made: ${messageOf(thrown)}`, thrown);
  }
}
