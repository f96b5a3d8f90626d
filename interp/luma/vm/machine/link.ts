/** What one machine makes of a Program: its globals, functions and classes. */
import { asParent } from '../../runtime/checks.ts';
import { type LumaClass, LumaObject, Module, ScriptClass, ScriptFunction, type Value } from '../../runtime/values.ts';
import { type Body, Direct, decode } from '../bytecode/decode.ts';
import { itemAt, type Program, type Routine } from '../bytecode/program.ts';

/** All that one name can mean in one file, apart from a local. */
export class Cell {
  readonly name: string;
  /** The global; undefined until it exists. */
  value: Value | undefined = undefined;
  /** The top-level function. */
  declared: Closure | undefined = undefined;
  /** The same name in the main program. */
  readonly outer: Cell;

  constructor(name: string, outer?: Cell) {
    this.name = name;
    this.outer = outer ?? this;
  }
}

/** What a debugger or a layer adds to the modules of one machine. */
interface Hooks {
  /** Gives the body that runs in the place of the shared one. */
  bodyOf?: (unit: Unit, routine: Routine) => Body;
  /** A module's top-level code has ended. */
  loaded?: (module: MachineModule) => void;
}

export class MachineModule extends Module {
  readonly cells = new Map<string, Cell>();
  /** One for a file; in a shell, one for each entry. */
  units: readonly Unit[] = [];
  /** Shared with the modules that loads have put in its place, or whose place it has taken. */
  lineage: { modules?: ReadonlyMap<string, object> };
  readonly hooks: Hooks;
  /** Is shown each new cell, if others than this machine write the module's globals. */
  onCell: ((cell: Cell) => void) | undefined = undefined;
  private readonly main: MachineModule | undefined;

  constructor(name: string, main?: MachineModule) {
    super(name);
    this.main = main;
    this.hooks = main?.hooks ?? { bodyOf: undefined, loaded: undefined };
    this.lineage = main?.lineage ?? { modules: undefined };
  }

  get unit(): Unit {
    return itemAt(this.units, this.units.length - 1);
  }

  /** Itself, unless a load has discarded it. */
  get present(): MachineModule {
    const present = this.units[0]?.isRetired && this.lineage.modules?.get(this.name);
    return present instanceof MachineModule ? present : this;
  }

  cell(name: string): Cell {
    const known = this.cells.get(name);
    if (known) return known;
    const cell = new Cell(name, this.main?.cell(name));
    this.cells.set(name, cell);
    this.onCell?.(cell);
    return cell;
  }

  read(name: string): Value | undefined {
    const cell = this.present.cells.get(name);
    return cell?.value !== undefined ? cell.value : cell?.declared;
  }

  write(name: string, value: Value): void {
    const { present } = this;
    const cell = present.cell(name);
    if (cell.value === undefined) present.reconsider();
    cell.value = value;
  }

  /** Hoists a program's functions into the module. Those in `kept` keep their identity, and must then be renewed. */
  link(program: Program, countsSteps: boolean, kept?: ReadonlyMap<string, Closure>): Unit {
    const unit = new Unit(program, this, countsSteps);
    this.reconsider();
    this.units = this.units.concat(unit);
    this.publish(program.publicNames);
    for (const declared of unit.hoist(kept)) this.cell(declared.name).declared = declared;
    return unit;
  }

  /** Puts another version in the place of its program. */
  relink(program: Program): void {
    const { countsSteps, functions } = this.unit;
    this.unlink();
    this.link(program, countsSteps, functions);
  }

  /** Takes back a `relink`. */
  reinstate(unit: Unit, publicNames: ReadonlySet<string>): void {
    this.unlink();
    unit.isRetired = false;
    this.units = [unit];
    this.publicNames = publicNames;
    for (const [name, declared] of unit.functions) this.cell(name).declared = declared;
  }

  private unlink(): void {
    for (const unit of this.units) unit.retire();
    this.units = [];
    for (const cell of this.cells.values()) cell.declared = undefined;
    this.publicNames = new Set();
  }

  /** A global that the compiler did not foresee may call for the fallback of a routine. */
  reconsider(): void {
    for (const unit of this.units) unit.forgetChoices();
  }
}

const NO_TRANSLATIONS = new Direct();

/** What runs for one routine in one unit. All its closures share it, so that one write makes them all choose again. */
class Choice {
  body: Body | undefined = undefined;
  /** That of the body, which translated code reaches in one step less. */
  direct = NO_TRANSLATIONS;

  set(body: Body | undefined): void {
    this.body = body;
    this.direct = body?.direct ?? NO_TRANSLATIONS;
  }
}

const NO_FUNCTIONS: readonly Closure[] = [];
const NO_CHOICE = new Choice();

/** A program in a module. */
export class Unit {
  readonly program: Program;
  readonly module: MachineModule;
  /** By the program's numbers for its globals. */
  readonly cells: readonly Cell[];
  readonly countsSteps: boolean;
  /** A patch or a load has replaced it. It keeps no choices, so that each call looks for newer code. */
  isRetired = false;
  /** By routine, once that has been called. */
  private readonly choices: (Choice | undefined)[];
  /** They are put into a map on first use, to keep a small script's machine small. */
  private hoisted: readonly Closure[] | Map<string, Closure> = NO_FUNCTIONS;

  constructor(program: Program, module: MachineModule, countsSteps: boolean) {
    this.program = program;
    this.module = module;
    this.countsSteps = countsSteps;
    this.cells = program.globals.map((name) => module.cell(name));
    this.choices = program.routines.map(() => undefined);
  }

  /** Its top-level functions, by name. */
  get functions(): Map<string, Closure> {
    if (!(this.hoisted instanceof Map)) this.hoisted = new Map(this.hoisted.map((each) => [each.name, each]));
    return this.hoisted;
  }

  hoist(kept?: ReadonlyMap<string, Closure>): readonly Closure[] {
    const { functions, routines } = this.program;
    const hoisted = functions.map((index) => kept?.get(itemAt(routines, index).name) ?? new Closure(this, index));
    if (hoisted.length > 0) this.hoisted = hoisted;
    return hoisted;
  }

  choose(closure: Closure): Body {
    const { index } = closure;
    if (this.isRetired) return this.bodyFor(index);
    this.choices[index] ??= new Choice();
    const choice = this.choices[index];
    closure.choice = choice;
    const body = choice.body ?? this.bodyFor(index);
    choice.set(body);
    return body;
  }

  forgetChoices(): void {
    for (const choice of this.choices) choice?.set(undefined);
  }

  bodyFor(index: number): Body {
    const { assumedLocal, fallback } = itemAt(this.program.routines, index);
    // The other entries of a shell, other versions of a program, and others who write its globals may make any name a global.
    const isOneOfMany = this.module.units.length > 1 || this.isRetired || this.module.onCell !== undefined;
    const isWrong = isOneOfMany || assumedLocal.some((global) => itemAt(this.cells, global).value !== undefined);
    return this.decode(isWrong ? fallback : index);
  }

  decode(index: number): Body {
    return this.bodyOf(itemAt(this.program.routines, index));
  }

  bodyOf(routine: Routine): Body {
    return this.module.hooks.bodyOf?.(this, routine) ?? decode(this.program, routine, this.countsSteps);
  }

  retire(): this {
    this.isRetired = true;
    this.forgetChoices();
    return this;
  }

  /** The same code on the globals that a load has put in the place of its own. */
  inPresentModule(): Unit {
    const { present } = this.module;
    if (present === this.module) return this;
    const unit = new Unit(this.program, present, this.countsSteps).retire();
    for (const entry of this.functions) unit.functions.set(...entry);
    return unit;
  }
}

/** A routine that can be called. It closes over its file's globals, and nothing else. */
export class Closure extends ScriptFunction {
  unit: Unit;
  index: number;
  choice = NO_CHOICE;

  constructor(unit: Unit, index: number, owner?: ScriptClass) {
    super(itemAt(unit.program.routines, index).name);
    this.owner = owner;
    this.unit = unit;
    this.index = index;
  }

  moveTo(unit: Unit, index: number): void {
    this.unit = unit;
    this.index = index;
    this.choice = NO_CHOICE;
  }
}

export class MachineClass extends ScriptClass {
  /** Its place among the program's classes. */
  index: number;
  readonly construction: Closure;
  /** Makes its instances. An engine gives those of a constructor just the room that their properties need. */
  readonly Instance = constructorFor(this.methods);
  /** Those that patches have removed. */
  formerMethods: Map<string, Closure> | undefined = undefined;
  /** The version of the program that has no class to take its place. */
  failedRenewal: Unit | undefined = undefined;

  /** spec: luma/classes#declaring-a-class */
  constructor(unit: Unit, index: number, parentValue: Value, checksArgs = true) {
    const { construction, hasParent, parentArgs } = itemAt(unit.program.classes, index);
    const { name, parameters } = itemAt(unit.program.routines, construction);
    const parent: LumaClass | undefined = hasParent
      ? asParent(parentValue, checksArgs ? parentArgs : undefined)
      : undefined;
    super(name, parent, parameters);
    this.index = index;
    this.construction = new Closure(unit, construction, this);
    this.define(unit, index, parent);
  }

  override instantiate(): LumaObject {
    return new this.Instance();
  }

  ownMethod(name: string): Closure | undefined {
    const method = this.methods[name];
    return method instanceof Closure && method.owner === this ? method : undefined;
  }

  ownMethods(): Closure[] {
    return Object.getOwnPropertyNames(this.methods).flatMap((name) => this.ownMethod(name) ?? []);
  }

  /** Makes it the class `index` of a unit. It keeps its instances, and each method keeps its identity. */
  define(unit: Unit, index: number, parent: LumaClass | undefined): void {
    const { classes, routines } = unit.program;
    const { construction, methods } = itemAt(classes, index);
    const ownMethods = new Map(this.ownMethods().map((method) => [method.name, method]));
    this.index = index;
    this.construction.moveTo(unit, construction);
    this.parameterCount = itemAt(routines, construction).parameters;
    if (parent !== this.parent) this.reparent(parent);
    const declared = new Map(methods.map((method) => [itemAt(routines, method).name, method]));
    for (const [name, method] of ownMethods) {
      if (declared.has(name)) continue;
      this.keepFormer(name, method);
      delete this.methods[name];
    }
    for (const [name, routine] of declared) {
      const method = ownMethods.get(name) ?? this.formerMethods?.get(name) ?? new Closure(unit, routine);
      method.moveTo(unit, routine);
      this.formerMethods?.delete(name);
      this.addMethod(method);
    }
  }

  keepFormer(name: string, method: Closure): void {
    this.formerMethods ??= new Map();
    this.formerMethods.set(name, method);
  }

  private reparent(parent: LumaClass | undefined): void {
    this.parent = parent;
    Object.setPrototypeOf(this.methods, parent instanceof ScriptClass ? parent.methods : LumaObject.prototype);
  }
}

function constructorFor(prototype: LumaObject): new () => LumaObject {
  function Instance(): void {}
  Instance.prototype = prototype;
  return Instance as unknown as new () => LumaObject;
}

/** A host function that has been found by its name, and waits in a register for its arguments. */
export class HostCallee {
  readonly name: string;

  constructor(name: string) {
    this.name = name;
  }
}
