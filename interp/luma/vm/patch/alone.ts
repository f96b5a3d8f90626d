/** Runs one top-level statement of a new version, out of its turn. */

import { ScriptError } from '../../../core/errors.ts';
import type { Body } from '../bytecode/decode.ts';
import { itemAt } from '../bytecode/program.ts';
import { blockOf, type Statement } from '../bytecode/statements.ts';
import { Closure, type Unit } from '../machine/link.ts';
import type { Machine } from '../machine/machine.ts';
import { Thread } from '../machine/thread.ts';
import { withTraps } from '../machine/traps.ts';

/** Only an `import` can need many: its module's top-level code must end before the patch does. */
const MOST_INSTRUCTIONS = 50_000_000;

const bodies = new WeakMap<Unit, Body>();

/** The top level, made to end at the end of each of its statements. */
function stepwiseBody(unit: Unit): Body {
  const { program, countsSteps } = unit;
  const routine = itemAt(program.routines, program.topLevel);
  const ends = new Set(blockOf(routine).map(({ end }) => end));
  const body =
    bodies.get(unit) ?? withTraps(program, routine, countsSteps, (_, to) => (ends.has(to) ? end : undefined));
  bodies.set(unit, body);
  return body;
}

function end(_: unknown, thread: Thread): boolean {
  thread.hasEnded = true;
  return false;
}

/** The top level's locals do not exist there. A fault is thrown as a ScriptError. */
export function runAlone(machine: Machine, unit: Unit, { start }: Statement): void {
  const { module, program } = unit;
  const thread = new Thread(new Closure(unit, program.topLevel), [], 0, stepwiseBody(unit));
  thread.registers.fill(undefined, 1);
  thread.next = itemAt(thread.frame.body.instructions, start);
  const [{ fuel, budget, calls }, { isLoading }, modules] = [machine, module, [...machine.modules]];
  machine.calls = [...calls, thread];
  machine.budget = MOST_INSTRUCTIONS;
  try {
    while (!thread.hasEnded && machine.budget >= 1) machine.run(thread);
    if (thread.hasEnded) return;
    throw machine.fail(new ScriptError('limit', `it did not end within a budget of ${MOST_INSTRUCTIONS}`), thread);
  } catch (thrown) {
    // The machine takes a fault in top-level code for the end of that file's loading, but this was only an errand.
    module.isLoading = isLoading;
    for (const entry of modules) machine.modules.set(...entry);
    throw thrown;
  } finally {
    Object.assign(machine, { fuel, budget, calls });
  }
}
