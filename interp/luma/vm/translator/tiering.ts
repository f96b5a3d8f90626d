/** When the dispatch loop hands over to translated code. No choice that is made here changes what a script does. */
import { FRAME_REGISTERS } from '../../runtime/accounting/costs.ts';
import type { Program } from '../bytecode/program.ts';
import type { Spot } from '../bytecode/spots.ts';
import { execute } from '../machine/execute.ts';
import type { Closure } from '../machine/link.ts';
import type { State } from '../machine/state.ts';
import type { Register, Thread } from '../machine/thread.ts';
import { forgetDepartures, rebuildFrames } from './departures.ts';
import { generate } from './generator/generate.ts';
import { type Door, doorAt, Translation } from './translation.ts';

/** In registers: some 600 short calls, in a quarter of Node's stack. Deeper ones go on from ordinary frames. */
const MOST_ROOM = 9000;
/** What each takes, as instructions of the dispatch loop. A call that leaves has to be made into a frame. */
const COST = { entering: 6, leaving: 14 };
const MOST_CREDIT = 10_000;
/** A spot that has not been worth entering is passed by, each time for longer. Its callees may only have been cold. */
const COOLING_PASSES = { first: 500, most: 100_000 };
/** A machine starts no translation in a tick in which it has translated this many instructions. */
const MOST_IN_A_TICK = 100;
/** What any translation counts as, besides its instructions. */
const OVERHEAD = 20;
/** The characters of JavaScript that one Program may be turned into. No limit on memory counts them. */
const MOST_CODE = 4_000_000;

const codeMade = new WeakMap<Program, number>();

let mayGenerate: boolean | undefined;

/** A content security policy may forbid it. It is asked once, when some code has become hot. */
function canGenerate(): boolean {
  try {
    mayGenerate ??= new Function('return true')() === true;
  } catch {
    mayGenerate = false;
  }
  return mayGenerate;
}

/** From a hot spot, runs a thread until it ends or pauses, or the machine's fuel is used up. */
export function runInTiers(machine: State, thread: Thread): void {
  do {
    thread.isAtRest = false;
    try {
      runTranslated(machine, thread);
    } finally {
      thread.isAtRest = true;
    }
  } while (!thread.hasEnded && execute(machine, thread, true));
}

/** Goes on from the thread's place for as long as translated code can. */
function runTranslated(machine: State, thread: Thread): void {
  const { realm, leastHeat } = machine;
  for (let { spot } = thread.next; spot && spot.heat >= leastHeat; spot = thread.next.spot) {
    if (doorAt(spot, realm.isMetered) === undefined) translate(machine, thread, spot);
    const door = doorAt(spot, realm.isMetered);
    const { fuel } = machine;
    if (door === null) spot.heat = -COOLING_PASSES.most;
    if (!door || fuel < door.leastFuel) return;
    const departed = enter(machine, thread, door);
    review(spot, fuel - machine.fuel - COST.entering - departed * COST.leaving);
    if (machine.fuel === fuel || thread.hasEnded) return;
  }
}

/** Does nothing if the spot has to wait. */
function translate(machine: State, thread: Thread, spot: Spot): void {
  const isEager = machine.realm.translates === 'everything';
  if (isEager) spot.takeInOuterLoops();
  else if (machine.translatedInTick >= MOST_IN_A_TICK || spot.givesWay()) return;
  const { isMetered } = machine.realm;
  const { body, callee } = thread.frame;
  const { program } = callee.unit;
  const made = codeMade.get(program) ?? 0;
  const fewest = isEager ? 0 : 2 * (COST.entering + COST.leaving);
  const generated = made < MOST_CODE && canGenerate() && generate({ body, head: thread.next, spot, isMetered, fewest });
  machine.translatedInTick += generated ? generated.instructions + OVERHEAD : MOST_IN_A_TICK;
  if (!generated) {
    spot.doors[Number(isMetered)] = null;
    return;
  }
  codeMade.set(program, made + generated.code.length);
  new Translation(body, isMetered, generated).open();
}

/** Gives the number of calls that have left. */
function enter(machine: State, thread: Thread, door: Door): number {
  const { registers, frame } = thread;
  const { callee, base, depth } = frame;
  const callsLeft = machine.realm.limits.callDepth - depth;
  const room = Math.min(thread.reserved - base - depth * FRAME_REGISTERS, callsLeft * FRAME_REGISTERS, MOST_ROOM) | 0;
  let result: Register;
  try {
    result = runFrom(door, machine, callee, room, registers, base);
  } catch (overflow) {
    // Translated code throws only if JavaScript's stack is used up.
    forgetDepartures();
    machine.fuel = 0;
    throw overflow;
  }
  if (machine.fuel < 0) return rebuildFrames(machine, thread);
  thread.finishCall(result ?? null);
  return 0;
}

function runFrom(door: Door, machine: State, callee: Closure, room: number, r: Register[], base: number): Register {
  const { run, inputs } = door.translation;
  const { spot, resume } = door;
  // A deep recursion comes here for each call, and most have few arguments. Any beyond a routine's own are ignored.
  if (spot.kind === 'routine' && inputs.length <= 4) {
    return run(machine, callee, room, r[base], r[base + 1], r[base + 2], r[base + 3]);
  }
  const resumed = resume && withValues([resume.label], resume.registers, r, base);
  return Reflect.apply(run, resumed, withValues([machine, callee, room], inputs, r, base));
}

function withValues(list: Register[], wanted: Int32Array, registers: Register[], base: number): Register[] {
  for (let nth = 0; nth < wanted.length; nth++) list.push(registers[base + (wanted[nth] ?? 0)]);
  return list;
}

function review(spot: Spot, gain: number): void {
  spot.credit = Math.min(spot.credit + gain, MOST_CREDIT);
  if (spot.credit > -MOST_CREDIT) return;
  spot.credit = 0;
  spot.heat = -Math.min(COOLING_PASSES.first * 4 ** spot.timesCooled++, COOLING_PASSES.most);
}
