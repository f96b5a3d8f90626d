/** Puts new versions of a machine's programs in the place of the old ones. guide/patching.md gives the rules. */
import { LumaFormatError } from '../bytecode/format.ts';
import { Op, THIS } from '../bytecode/opcodes.ts';
import { itemAt, lengthOf, opAt, operandsAt, type Program, UNNAMED } from '../bytecode/program.ts';
import { type Closure, type MachineClass, MachineModule } from '../machine/link.ts';
import type { Machine } from '../machine/machine.ts';
import { renew, renewClass } from '../machine/renew.ts';
import { heldCode } from './held.ts';
import { carryOutOpenings, type Unassigned, unassignedIn } from './openings.ts';
import { type PatchReport, Reporter } from './report.ts';
import { moveThread, pinFrames } from './threads.ts';
import { Undo } from './undo.ts';

export interface Change {
  module: MachineModule;
  program: Program;
  /** Of the version that it replaces. */
  unassigned: Unassigned;
}

/** The module whose next version a program is, going by its name. */
function moduleFor(name: string, { main, modules }: Machine): MachineModule {
  const named = modules.get(name);
  if (named instanceof MachineModule) return named;
  const scripts = [...modules.values()].filter((module) => module instanceof MachineModule);
  const namesakes = scripts.filter((module) => module.unit.program.name === name);
  const [first] = namesakes;
  if (first && (first === main || namesakes.length === 1)) return first;
  if (name === UNNAMED && !first) return main;
  const names = scripts.map((module) => `"${module.name}"`).join(', ');
  throw new LumaFormatError(`cannot reload "${name}": give the new version the name of what it replaces (${names})`);
}

export function reload(machine: Machine, program: Program, name = program.name): PatchReport {
  const module = moduleFor(name, machine);
  const report = Undo.unlessThrown((undo) =>
    patch(machine, [{ module, program, unassigned: unassignedIn(module) }], undo),
  );
  if (module !== machine.main) machine.reloaded = new Map(machine.reloaded).set(module.name, program);
  return report;
}

/** `changes` are in the order in which their modules were imported. Only a new `import` or class can make it throw. */
export function patch(machine: Machine, changes: readonly Change[], undo: Undo): PatchReport {
  const reporter = new Reporter();
  const { closures, classes } = heldCode(machine);
  const properties = new Map(classes.map((made) => [made, propertiesOf(made)]));
  for (const thread of machine.threads()) pinFrames(thread, undo);
  for (const closure of closures) undo.keep(closure, 'unit', 'index', 'choice');
  for (const made of classes) keepClass(made, undo);
  undo.keepEntries(machine.modules);
  undo.keep(machine, 'steps');

  for (const { module, program } of changes) {
    for (const { name, value } of module.cells.values()) {
      if (value !== undefined) reporter.add('kept', { kind: 'global', name, module: module.name });
    }
    replaceUnit(module, program, undo);
    if (module === machine.main) replaceHandlers(machine, undo);
  }
  const beforeClass = () => renewClasses(classes);
  beforeClass();
  for (const { module, unassigned: old } of changes.toReversed()) {
    for (const name of carryOutOpenings(module, { machine, undo, old, beforeClass })) {
      reporter.add('notInitialised', { kind: name.includes('.') ? 'property' : 'global', name, module: module.name });
    }
  }
  renewClasses(classes);
  closures.forEach(renew);
  for (const thread of machine.threads()) moveThread(machine, thread, reporter);

  reportLeftovers(machine, closures, reporter);
  for (const [made, before] of properties) reportClass(made, before, reporter);
  return reporter.finish();
}

function keepClass(made: MachineClass, undo: Undo): void {
  const { construction, index, parent, failedRenewal } = made;
  const { unit } = construction;
  undo.note(() => {
    if (construction.unit !== unit) made.define(unit, index, parent);
    made.failedRenewal = failedRenewal;
  });
}

/** A class's new parent may itself be waiting to leave that class's line. */
function renewClasses(classes: readonly MachineClass[]): void {
  const isOld = (made: MachineClass) => made.construction.unit.isRetired;
  for (let [old, before] = [classes.filter(isOld), Infinity]; old.length < before; ) {
    [old, before] = [old.map(renewClass).filter(isOld), old.length];
  }
}

function replaceUnit(module: MachineModule, program: Program, undo: Undo): void {
  const { unit: old, publicNames } = module;
  for (const closure of old.functions.values()) undo.keep(closure, 'unit', 'index', 'choice');
  undo.note(() => module.reinstate(old, publicNames));
  module.relink(program);
  for (const closure of old.functions.values()) renew(closure);
}

/** An event that is already queued holds on to a handler that has been removed. */
function replaceHandlers(machine: Machine, undo: Undo): void {
  const { handlers: former, main } = machine;
  undo.keep(machine, 'handlers', 'queue');
  machine.handlers = new Map();
  machine.addHandlers(main.unit);
  machine.queue = machine.queue.map(({ name, args, handler = former.get(name) }) =>
    machine.handlers.has(name) ? { name, args } : { name, args, handler },
  );
}

function reportLeftovers(machine: Machine, closures: readonly Closure[], reporter: Reporter): void {
  for (const { name, handler } of machine.queue) {
    if (handler) reporter.add('onOldCode', { kind: 'event', name, module: machine.main.name });
  }
  for (const closure of closures) {
    const { name, unit } = closure;
    const isHandler = machine.queue.some(({ handler }) => handler === closure);
    if (unit.isRetired && !isHandler) reporter.add('onOldCode', { kind: 'function', name, module: unit.module.name });
  }
}

function reportClass(made: MachineClass, before: ReadonlySet<string>, reporter: Reporter): void {
  const { unit } = made.construction;
  const module = unit.module.name;
  if (unit.isRetired) reporter.add('onOldCode', { kind: 'class', name: made.name, module });
  for (const name of propertiesOf(made)) {
    if (!before.has(name)) reporter.add('notInitialised', { kind: 'property', name: `${made.name}.${name}`, module });
  }
}

/** The properties that a class's own construction and `init` give each instance. */
function propertiesOf(made: MachineClass): Set<string> {
  const { construction } = made;
  const names = new Set<string>();
  for (const { unit, index } of [construction, made.ownMethod('init') ?? construction]) {
    const routine = itemAt(unit.program.routines, index);
    for (let at = 0; at < lengthOf(routine); at++) {
      const [object, , key = 0] = operandsAt(routine, at).map(([, value]) => value);
      if (opAt(routine, at) === Op.SetField && object === THIS) names.add(String(unit.program.constants[key]));
    }
  }
  return names;
}
