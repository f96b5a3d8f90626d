/** Adds up the bytes of values, and of all that they reach. */
import type { Census } from '../../runtime/accounting/account.ts';
import { DENSE_KEYS, isIndexKey, SIZE, sizeOfAccessors, sizeOfArray } from '../../runtime/accounting/costs.ts';
import { type Loans, shallowSize } from '../../runtime/accounting/loans.ts';
import { hostParts } from '../../runtime/realm.ts';
import { classOf, isHostObject, LumaObject, type Value } from '../../runtime/values.ts';
import type { Constant } from '../bytecode/program.ts';
import { Closure, MachineClass } from '../machine/link.ts';
import type { Register } from '../machine/thread.ts';
import { type Shape, Shapes } from './shapes.ts';
import { Texts } from './texts.ts';

/** An object with more computed keys than this is a hash table. */
const MOST_FIELDS = 12;
/** Meeting a container or a string for the first time takes about as long as looking at this many numbers. */
const FIRST_MEETING = 16;
const ELEMENTS_PER_VALUE = 4;
/** A shorter string is in a few pieces at most, and takes little if it is counted twice. */
const WORTH_EXEMPTING = 16;

export class Tally {
  private bytes = 0;
  private values = 0;
  private readonly met = new Set<object>();
  private readonly waiting: object[] = [];
  private readonly texts = new Texts();
  private readonly shapes = new Shapes();
  private readonly loans: Loans;
  /** The keys that the programs spell out. */
  private readonly constants: ReadonlySet<Constant>;
  /** Once it is past this, the rest does not matter. */
  private readonly enough: number;

  constructor(loans: Loans, constants: ReadonlySet<Constant>, enough: number) {
    this.loans = loans;
    this.constants = constants;
    this.enough = enough;
  }

  private get total(): number {
    return this.bytes + this.texts.bytes + this.shapes.bytes;
  }

  private get isPastEnough(): boolean {
    return this.total > this.enough;
  }

  add(bytes: number, values = 0): void {
    this.bytes += bytes;
    this.values += values;
  }

  /** For a string that the host or a Program holds anyway. */
  exempt(text: string): void {
    const { bytes } = this.texts;
    this.texts.meet(text);
    this.texts.bytes = bytes;
  }

  /** Gives what its holder should keep in place of the value: the same, or an equal string. */
  meet(value: Register): Register {
    if (typeof value === 'string') return this.isPastEnough ? value : this.texts.meet(value);
    if (typeof value !== 'object' || value === null) return value;
    const { size } = this.met;
    if (this.met.add(value).size > size) this.waiting.push(value);
    return value;
  }

  /** Looks into all that has been met. */
  drain(): void {
    for (let next = this.waiting.pop(); next && !this.isPastEnough; next = this.waiting.pop()) this.enter(next);
  }

  finish(): Census {
    this.drain();
    const met = this.met.size + this.texts.count + this.shapes.count;
    return { bytes: this.total, values: Math.ceil(this.values) + met * FIRST_MEETING };
  }

  private enter(value: object): void {
    if (Array.isArray(value)) this.enterArray(value);
    else if (value instanceof LumaObject) this.enterObject(value);
    else if (value instanceof MachineClass) this.enterClass(value);
    else if (value instanceof Closure) {
      this.add(SIZE.function);
      this.meet(value.owner);
    } else if (isHostObject(value)) this.enterHostObject(value);
  }

  private enterArray(array: Value[]): void {
    const hostsShare = this.loans.hostsShare(array);
    this.add(0, array.length / ELEMENTS_PER_VALUE);
    if (hostsShare !== undefined) {
      this.enterHostArray(array, hostsShare);
      return;
    }
    this.add(sizeOfArray(array.length));
    for (let index = 0; index < array.length; index++) {
      const element = array[index];
      if (typeof element === 'object') this.meet(element);
      else if (typeof element === 'string') this.meetText(array, index, element);
    }
  }

  /** What it has grown by is the script's. That covers its strings, so a long one is not counted again elsewhere. */
  private enterHostArray(array: Value[], hostsShare: number): void {
    this.add(Math.max(0, shallowSize(array) - hostsShare));
    for (const element of array) {
      this.exemptIfLong(element);
      if (typeof element !== 'object') continue;
      this.values += 2;
      if (!isHostObject(element) || this.loans.concerns(element)) this.meet(element);
    }
  }

  private exemptIfLong(value: Value): void {
    if (typeof value === 'string' && value.length >= WORTH_EXEMPTING && !this.isPastEnough) this.exempt(value);
  }

  private meetText(holder: object, key: string | number, text: string): void {
    this.values += 2;
    const { bytes } = this.texts;
    const kept = this.meet(text);
    // Unlike an assignment, this leaves a frozen holder alone.
    if (this.texts.bytes === bytes) Reflect.set(holder, key, kept);
  }

  private enterObject(object: LumaObject): void {
    const keys = Object.keys(object);
    this.add(SIZE.object + this.sizeOfKeys(keys), keys.length * 2);
    const ancestor = object[classOf]?.hostAncestor;
    const hostPart = ancestor && hostParts.get(object);
    if (hostPart) this.add(sizeOfAccessors(ancestor.contract.properties));
    this.meet(object[classOf]);
    this.meet(hostPart);
    for (const key of keys) {
      // The properties of a host's part are getters.
      const value: Register = hostPart ? Object.getOwnPropertyDescriptor(object, key)?.value : object[key];
      if (typeof value === 'string') this.meetText(object, key, value);
      else this.meet(value);
    }
  }

  private sizeOfKeys(keys: readonly string[]): number {
    const indices: number[] = [];
    let bytes = 0;
    let computed = 0;
    let shape: Shape = this.shapes.empty;
    for (const key of keys) {
      if (isIndexKey(key)) {
        indices.push(Number(key));
        continue;
      }
      const isComputed = !this.constants.has(key);
      if (isComputed) this.meet(key);
      const isEntry = isComputed && ++computed > MOST_FIELDS;
      bytes += isEntry ? SIZE.tableEntry : SIZE.property;
      if (isEntry) this.values += FIRST_MEETING;
      else shape = this.shapes.after(shape, key);
    }
    this.values += indices.length * FIRST_MEETING;
    return bytes + sizeOfIndices(indices);
  }

  private enterClass(made: MachineClass): void {
    const entries = made.ownMethods().map((method) => [method.name, method]);
    this.add(SIZE.class + entries.length * SIZE.tableEntry);
    for (const part of [made.parent, made.construction, ...entries]) this.meet(part);
  }

  /** Only the properties that the script has used are looked at, and only what it has put there counts. */
  private enterHostObject(object: object): void {
    if (this.loans.received.has(object)) this.add(SIZE.hostObject);
    for (const [key, { value, isScripts }] of this.loans.notesOn(object) ?? []) {
      const added = [object instanceof Map ? key : null, value];
      this.add(isScripts ? SIZE.hostEntry + shallowSize(added) - sizeOfArray(added.length) : 0, FIRST_MEETING);
      for (const part of [key, value]) {
        if (typeof part === 'object') this.meet(part);
        else this.exemptIfLong(part);
      }
    }
  }
}

/** The indices are in order. */
function sizeOfIndices(indices: readonly number[]): number {
  let end = 0;
  for (const [nth, index] of indices.entries()) {
    const isFar = index > end * 1.5 + DENSE_KEYS.longestGap;
    if (isFar || index > Math.max(DENSE_KEYS.always, nth * DENSE_KEYS.spread)) return indices.length * SIZE.tableEntry;
    end = index + 1;
  }
  return end === 0 ? 0 : sizeOfArray(end);
}
