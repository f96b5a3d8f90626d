/** The values of both backends. Primitives and arrays are JavaScript's own, so a host reads them as they are. */

/** `object` stands for the classes below and for whatever a host hands over. spec: luma/values#sorts-of-value */
export type Value = null | boolean | number | string | Value[] | object;

export const classOf = Symbol('class');

/**
 * An object or an instance. Its properties are its own JavaScript properties, and the methods of a class sit on the
 * prototype of its instances. The chain ends here, not at `Object.prototype`: there is nothing else to inherit.
 * spec: luma/sandbox#nothing-is-inherited-from-the-host
 */
export class LumaObject {
  [key: string]: Value | undefined;
  declare [classOf]?: ScriptClass;

  [Symbol.toPrimitive](): string {
    return '[object Object]';
  }
}
Object.setPrototypeOf(LumaObject.prototype, null);

/** A function, a class or a module: a script sees its name, and nothing of what it holds. */
export abstract class Named {
  abstract readonly sort: 'fn' | 'class' | 'module';
  readonly name: string;

  constructor(name: string) {
    this.name = name;
  }

  /** spec: luma/print#printing-functions-classes-and-modules */
  toString(): string {
    return `[${this.sort} ${this.name}]`;
  }

  toJSON(): string {
    return this.toString();
  }
}

/** A function or a method. Each backend adds its own form of the code. */
export abstract class ScriptFunction extends Named {
  /** The class that declares it, from whose parent `parent.name` searches. */
  owner: ScriptClass | undefined = undefined;

  get sort(): 'fn' {
    return 'fn';
  }
}

export type LumaClass = ScriptClass | HostClass;

/** Each backend adds its own form of the construction. */
export abstract class ScriptClass extends Named {
  readonly sort = 'class';
  parent: LumaClass | undefined;
  parameterCount: number;
  /** The prototype of its instances. */
  readonly methods: LumaObject;
  /** The host's class at the root of its ancestry. */
  readonly hostAncestor: HostClass | undefined;

  constructor(name: string, parent: LumaClass | undefined, parameterCount: number) {
    super(name);
    this.parent = parent;
    this.parameterCount = parameterCount;
    this.hostAncestor = parent instanceof ScriptClass ? parent.hostAncestor : parent;
    const inherited = parent instanceof ScriptClass ? parent.methods : LumaObject.prototype;
    this.methods = Object.create(inherited, { [classOf]: { value: this } });
  }

  /** spec: luma/classes#methods */
  addMethod(method: ScriptFunction): void {
    method.owner = this;
    Object.defineProperty(this.methods, method.name, { value: method, writable: true, configurable: true });
  }

  instantiate(): LumaObject {
    return Object.create(this.methods);
  }
}

/** What a host says of a class that it hands to scripts. */
export interface ClassContract {
  // biome-ignore lint/complexity/noBannedTypes: every object literal already has a `constructor` of this type
  constructor: Function;
  properties?: readonly string[];
  methods?: readonly string[];
  /** What an instance holds besides its listed properties, as JSON data. Without it, `vm.save()` refuses an instance. */
  save?(instance: never): unknown;
  /** The instance for a state that `save` gave. */
  restore?(state: never): object;
}

/** spec: luma/host#host-classes */
export class HostClass extends Named {
  readonly sort = 'class';
  readonly contract: ClassContract;

  constructor(name: string, contract: ClassContract) {
    super(name);
    this.contract = contract;
  }

  lists(kind: 'properties' | 'methods', name: string): boolean {
    return this.contract[kind]?.includes(name) ?? false;
  }
}

const NO_NAMES: ReadonlySet<string> = new Set();

/** One file's globals and functions, which each backend keeps in its own way. */
export abstract class Module extends Named {
  readonly sort = 'module';
  publicNames = NO_NAMES;
  /** Its top-level code has started and not ended. */
  isLoading = true;

  /** The global, or else the top-level function. */
  abstract read(name: string): Value | undefined;
  abstract write(name: string, value: Value): void;

  publish(names: readonly string[]): void {
    if (names.length > 0) this.publicNames = new Set([...this.publicNames, ...names]);
  }
}

export function isPrimitive(value: Value): value is null | boolean | number | string {
  return value === null || typeof value === 'number' || typeof value === 'string' || typeof value === 'boolean';
}

/** An object that the host made: neither an array nor one of the classes above. */
export function isHostObject(value: Value): value is object {
  if (typeof value !== 'object' || value === null) return false;
  return !(value instanceof LumaObject || value instanceof Named || Array.isArray(value));
}

/** spec: luma/values#truth */
export function isTruthy(value: Value): boolean {
  if (typeof value === 'boolean') return value;
  return Array.isArray(value) ? value.length > 0 : value !== null && value !== 0 && value !== '';
}

/** A value's sort, as an error message names it. */
export function describe(value: Value): string {
  if (value === null) return 'null';
  if (Array.isArray(value)) return 'an array';
  if (value instanceof Named) return `the ${value.sort === 'fn' ? 'function' : value.sort} ${value.name}`;
  if (value instanceof LumaObject && value[classOf]) return `an instance of ${value[classOf].name}`;
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}
