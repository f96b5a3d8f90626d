/** The border between a script and its host. */
import { Exit, exhaustion, messageOf, ScriptError } from '../../core/errors.ts';
import type { Limits } from '../../core/limits.ts';
import { Account } from './accounting/account.ts';
import { Loans } from './accounting/loans.ts';
import { type ClassContract, HostClass, type LumaObject, type Value } from './values.ts';

// biome-ignore lint/suspicious/noExplicitAny: a host's function may declare its parameters, or leave them to be inferred
export type HostFunction = (...args: any[]) => unknown;

/** What a host hands to a script. */
export interface Provisions {
  functions?: Record<string, HostFunction>;
  classes?: Record<string, ClassContract>;
  variables?: Record<string, unknown>;
  identities?: Identities;
}

/** Lets a snapshot hold a name for one of the host's values, such as an entity's id, and not a copy of it. */
export interface Identities {
  /** Is asked about each of the host's objects and functions that a save meets, and each array that it has handed over. Gives nothing for one without a name. */
  // biome-ignore lint/suspicious/noExplicitAny: the host knows its own values
  nameOf(value: any): string | number | null | undefined;
  // biome-ignore lint/suspicious/noExplicitAny: it gets back what `nameOf` gave
  lookUp(name: any): object | null | undefined;
}

/** A call of a built-in method or of the host, ready for its arguments. It may give a promise. */
export type NativeCall = (args: Value[]) => Value;

const NO_VARIABLES = Object.freeze({});

/** What the operations on values need to know of one run. */
export class Realm {
  readonly limits: Limits;
  readonly account: Account;
  /** It has a limit on steps or on memory, so calls and allocations have to be counted. */
  readonly isMetered: boolean;
  readonly functions: Map<string, HostFunction>;
  readonly classes: HostClass[];
  variables: Readonly<Record<string, unknown>>;
  readonly identities: Identities | undefined;
  /** The host is someone else's program, and not the command or `run()`. */
  isEmbedded = false;
  /** An instance with no contract shows its class's methods and getters too, and a map's missing entry is null. */
  followsLumaLang = false;
  /** The host's object in which the main program's globals live, if they do, and the names that scripts added. */
  liveVariables: { store: object; made: ReadonlySet<string> } | undefined = undefined;
  /** What the machine turns into JavaScript. */
  translates: 'nothing' | 'hot code' | 'everything' = 'hot code';
  private loansSoFar: Loans | undefined = undefined;

  constructor(limits: Limits, { functions = {}, classes = {}, variables = NO_VARIABLES, identities }: Provisions) {
    this.limits = limits;
    this.account = new Account(limits);
    this.isMetered = limits.steps < Infinity || this.account.boundsMemory;
    this.functions = new Map(Object.entries(functions));
    this.classes = Object.entries(classes).map(([name, contract]) => new HostClass(name, contract));
    this.variables = variables;
    this.identities = identities;
  }

  /** Made on first use: a game has thousands of machines, and many never hold any of the host's data. */
  get loans(): Loans {
    this.loansSoFar ??= new Loans(this.account);
    return this.loansSoFar;
  }

  /** The globals that the main program starts with. A variable that no script could hold is an error only when read. */
  globals(): [string, Value][] {
    const variables = Object.entries(this.variables).filter(([, value]) => isAdmissible(value));
    return [
      ...variables.map(([name, value]): [string, Value] => [name, admit(value)]),
      ...this.classes.map((hostClass): [string, Value] => [hostClass.name, hostClass]),
    ];
  }

  /** The nearest class in a host object's ancestry that has a contract. */
  hostClassOf(object: object): HostClass | undefined {
    for (let link = Object.getPrototypeOf(object); link; link = Object.getPrototypeOf(link)) {
      const found = this.classes.findLast(({ contract }) => contract.constructor.prototype === link);
      if (found) return found;
    }
    return undefined;
  }
}

/** spec: luma/host#values-cross-by-reference */
export function admit(value: unknown): Value {
  if (typeof value !== 'bigint') return value ?? null;
  if (isAdmissible(value)) return Number(value);
  throw new ScriptError('range', `no number is exactly the host's BigInt ${value}`, 'the host can pass it as a string');
}

/** spec: luma/host#bigints */
export function isAdmissible(value: unknown): boolean {
  return typeof value !== 'bigint' || (Number.isFinite(Number(value)) && BigInt(Number(value)) === value);
}

/** For an event's argument. One that cannot be admitted waits in the queue, to be an error of its handler. */
export function admitOrKeep(value: unknown): Value {
  return isAdmissible(value) ? admit(value) : (value as Value);
}

/** What else a host's collection may hold that a script sees as `value`. */
export function hostFormsOf(value: Value): unknown[] {
  if (value === null) return [undefined];
  return typeof value === 'number' && Number.isInteger(value) ? [BigInt(value)] : [];
}

/** spec: luma/host#host-failures */
export function hostFailure(name: string, thrown: unknown): unknown {
  if (thrown instanceof ScriptError || thrown instanceof Exit) return thrown;
  const error = exhaustion(thrown) ?? new ScriptError('io', `${name} failed: ${messageOf(thrown)}`);
  return Object.assign(error, { cause: thrown });
}

/** Runs the host's code, which may be a getter or a setter. */
export function enterHost(name: string, action: () => unknown): Value {
  try {
    return admit(action());
  } catch (thrown) {
    throw hostFailure(name, thrown);
  }
}

/** The result of a call to the host that is not there yet. spec: luma/host#promises */
export class Pending {
  readonly name: string;
  readonly promise: PromiseLike<unknown>;
  readonly isRepeatable: boolean;

  constructor(name: string, promise: PromiseLike<unknown>, isRepeatable: boolean) {
    this.isRepeatable = isRepeatable;
    this.name = name;
    this.promise = promise;
  }
}

const repeatables = new WeakSet<object>();

/** Marks a function or a method as safe to call again. A save while its promise is pending repeats the call after the load. */
export function repeatable<Marked extends HostFunction>(hostFunction: Marked): Marked {
  if (typeof hostFunction !== 'function') throw new TypeError('repeatable needs a function');
  repeatables.add(hostFunction);
  return hostFunction;
}

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof value === 'object' && value !== null && 'then' in value && typeof value.then === 'function';
}

/** spec: luma/host#host-functions */
export function hostCall(name: string, callee: unknown, self?: Value): NativeCall {
  return (args) =>
    enterHost(name, () => {
      if (typeof callee !== 'function') throw new TypeError('it is not a function');
      const result: unknown = Reflect.apply(callee, self, args);
      return isThenable(result) ? new Pending(name, result, repeatables.has(callee)) : result;
    });
}

export function constructHost({ name, contract }: HostClass, args: Value[]): object {
  return Object(enterHost(`new ${name}`, () => Reflect.construct(contract.constructor, args)));
}

export function readHost(object: object, key: string): Value {
  return enterHost(`reading "${key}"`, () => Reflect.get(object, key));
}

export function writeHost(object: object, key: string, value: unknown): void {
  if (enterHost(`writing "${key}"`, () => Reflect.set(object, key, value))) return;
  throw new ScriptError('security', `the host has made "${key}" read-only`);
}

/** How engines word a write that a frozen value or a proxy has refused. */
const refusals = [
  /read ?only property|^(\d+|".*") is read-only/,
  /not extensible|no[nt].writable|non-configurable|(Cannot|Unable to) (delete|remove) /,
  /(trap|handler) returned fals/,
];

/** The error for a write to an array or an object that the host has frozen, if that is what was thrown. */
function frozenError(thrown: unknown): ScriptError | undefined {
  if (!(thrown instanceof TypeError && refusals.some((refusal) => refusal.test(thrown.message)))) return undefined;
  return new ScriptError('security', 'the host has frozen this value', 'change a copy of it');
}

/**
 * The script's fault behind what an operation threw. Operations touch arrays and objects directly, and an embedder may
 * have made any of them a proxy, so there whatever else is thrown is the host's. spec: luma/host#host-failures
 */
export function faultOf(thrown: unknown, realm: Realm): unknown {
  const fault = exhaustion(thrown) ?? frozenError(thrown);
  return fault ?? (realm.isEmbedded ? hostFailure("using a value of the host's", thrown) : thrown);
}

/** For each instance of a script's class that extends a host's, the host's instance behind it. */
export const hostParts = new WeakMap<LumaObject, object>();

/** spec: luma/host#extending-a-host-class */
export function attachHostPart(instance: LumaObject, { contract }: HostClass, part: object): void {
  hostParts.set(instance, part);
  for (const key of contract.properties ?? []) {
    Object.defineProperty(instance, key, {
      get: () => readHost(part, key),
      set: (value: Value) => writeHost(part, key, value),
      enumerable: true,
      configurable: true,
    });
  }
}
