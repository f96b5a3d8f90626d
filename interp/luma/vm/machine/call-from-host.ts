/** A call that the host makes: it runs to its end at once, on a thread and a budget of its own. */
import { ScriptError } from '../../../core/errors.ts';
import { admit } from '../../runtime/realm.ts';
import type { Value } from '../../runtime/values.ts';
import { THIS } from '../bytecode/opcodes.ts';
import type { Closure } from './link.ts';
import type { Machine } from './machine.ts';
import { Thread } from './thread.ts';

/** Unlike a script's own calls, each of these takes some of JavaScript's stack. */
const DEEPEST = 100;

export interface CallFromHost {
  callee: Closure;
  self: unknown;
  args: readonly unknown[];
  budget: number;
  /** A debugger's call costs the script nothing. */
  isFree?: boolean;
}

/** What a call from a host function spends is also the work of the instruction that called that function. */
export function callFromHost(machine: Machine, call: CallFromHost): Value {
  const { fuel, budget, realm } = machine;
  const isOwed = !call.isFree && machine.isExecuting;
  machine.budget = call.budget;
  try {
    return realm.account.aside(() => runToEnd(machine, call), isOwed);
  } finally {
    const spent = call.budget - machine.budget;
    machine.fuel = fuel;
    machine.budget = budget;
    if (isOwed && call.budget < Infinity) realm.account.charge(spent);
  }
}

function runToEnd(machine: Machine, { callee, self, args, budget }: CallFromHost): Value {
  const { calls } = machine;
  const depth = (calls.at(-1) ?? machine.running)?.frame.depth ?? 0;
  const thread = new Thread(callee, Array.from(args, admit), depth + 1);
  thread.registers[THIS] = admit(self);
  machine.calls = [...calls, thread];
  try {
    begin(machine, thread, depth);
    while (!thread.hasEnded && machine.budget >= 1) machine.run(thread);
    if (!thread.hasEnded) throw machine.fail(outOfBudget(callee, budget), thread);
    return thread.result;
  } finally {
    machine.calls = calls;
  }
}

function begin(machine: Machine, thread: Thread, callerDepth: number): void {
  try {
    machine.countCall(callerDepth);
    machine.realm.account.holder = machine;
    machine.realm.loans.settle();
    for (const [nth, value] of thread.registers.entries())
      machine.realm.loans.receive(value ?? null, `argument ${nth}`);
    if (machine.calls.length > DEEPEST) {
      throw new ScriptError('limit', `the host and the script call each other more than ${DEEPEST} deep`);
    }
  } catch (thrown) {
    throw machine.fail(thrown, thread);
  }
}

function outOfBudget({ name }: Closure, budget: number): ScriptError {
  const hint = 'raise the budget, or do long work in a handler, which can take many runs';
  return new ScriptError('limit', `the call of ${name} did not end within the budget of ${budget}`, hint);
}
