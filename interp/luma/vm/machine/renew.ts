/**
 * After a patch or a load, a function or a class takes on the present code of its name, and keeps its identity. A patch
 * renews all that the script holds. What only the host holds is renewed when it is next called.
 */
import {
  classOf,
  HostClass,
  isPrimitive,
  type LumaClass,
  LumaObject,
  Module,
  ScriptClass,
  type Value,
} from '../../runtime/values.ts';
import { type ClassShape, itemAt } from '../bytecode/program.ts';
import { successionOf } from '../bytecode/succession.ts';
import { type Closure, MachineClass, type Unit } from './link.ts';

export function renew(closure: Closure): void {
  const { unit, index, owner } = closure;
  if (!unit.isRetired) return;
  if (owner instanceof MachineClass) {
    if (owner.failedRenewal !== unit.module.present.unit) renewClass(owner);
  } else {
    const present = unit.module.present.unit;
    const successor = successionOf(unit.program, present.program).routines.get(index);
    if (successor !== undefined) closure.moveTo(present, successor);
  }
  // What has no successor keeps its code, but not the globals that a load has discarded.
  closure.moveTo(closure.unit.inPresentModule(), closure.index);
}

/** A class whose new parent cannot be found, or would change the host's class behind its instances, stays as it is. */
export function renewClass(made: MachineClass): MachineClass {
  const { unit } = made.construction;
  if (!unit.isRetired) return made;
  const present = unit.module.present.unit;
  const successor = successionOf(unit.program, present.program).classes.get(made.index);
  const parent = successor === undefined ? null : parentFor(made, itemAt(present.program.classes, successor), present);
  if (successor === undefined || parent === null) made.failedRenewal = present;
  else made.define(present, successor, parent);
  return made;
}

/** Gives null if there is no fit one, and undefined if the class has none. */
function parentFor(made: MachineClass, shape: ClassShape, unit: Unit): LumaClass | undefined | null {
  const { parentPath: oldPath } = itemAt(made.construction.unit.program.classes, made.index);
  if (made.parent && shape.hasParent) {
    // A binary of version 1 does not keep the names after `extends`.
    const before = oldPath.length > 0 ? oldPath.join() : made.parent.name;
    const after = oldPath.length > 0 ? shape.parentPath.join() : shape.parentPath.at(-1);
    if (before === after || shape.parentPath.length === 0) return made.parent;
  }
  const parent = shape.hasParent ? findClass(shape.parentPath, unit) : undefined;
  if (parent === null) return null;
  for (let link = parent; link instanceof ScriptClass; link = link.parent) if (link === made) return null;
  return (parent instanceof ScriptClass ? parent.hostAncestor : parent) === made.hostAncestor ? parent : null;
}

function findClass([first = '', ...members]: readonly string[], { module }: Unit): LumaClass | null {
  const cell = module.cell(first);
  let value: Value = cell.value ?? cell.outer.value ?? null;
  for (const name of members) {
    if (value instanceof Module) value = (value.publicNames.has(name) && value.read(name)) || null;
    else value = isPrimitive(value) ? null : (Object.getOwnPropertyDescriptor(value, name)?.value ?? null);
  }
  return value instanceof ScriptClass || value instanceof HostClass ? value : null;
}

/** Old code can still call a method that a patch has removed. */
export function formerMethod({ unit }: Closure, self: Value, name: string): { value: Closure } | undefined {
  if (!unit.isRetired || !(self instanceof LumaObject) || name in self) return undefined;
  for (let link: LumaClass | undefined = self[classOf]; link instanceof MachineClass; link = link.parent) {
    const value = link.formerMethods?.get(name);
    if (value) return { value };
  }
  return undefined;
}
