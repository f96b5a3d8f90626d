/** When the dispatch loop hands over to translated code. No choice that is made here changes what a script does. */
import { FRAME_REGISTERS } from '../../runtime/accounting/costs.ts';
import type { Program } from '../bytecode/program.ts';
import type { Spot } from '../bytecode/spots.ts';
import { execute } from '../machine/execute.ts';
import type { State } from '../machine/state.ts';
import type { Register, Thread } from '../machine/thread.ts';
import { forgetDepartures, rebuildFrames } from './departures.ts';
import { generate } from './generate.ts';
import { type Door, doorAt, Translation } from './translation.ts';

/** In registers. It allows some 200 direct calls inside one another; deeper ones go on from ordinary frames. */
const MOST_ROOM = 2400;
/** Entering translated code and leaving it take as long as the dispatch loop takes for this many instructions. */
const COST_OF_ENTERING = { routine: 4, other: 16 };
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
    enter(machine, thread, door);
    review(spot, fuel - machine.fuel);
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
  const fewest = isEager ? 0 : 2 * COST_OF_ENTERING.other;
  const generated = made < MOST_CODE && canGenerate() && generate(body, thread.next, spot, isMetered, fewest);
  machine.translatedInTick += generated ? generated.instructions + OVERHEAD : MOST_IN_A_TICK;
  if (!generated) {
    spot.doors[Number(isMetered)] = null;
    return;
  }
  codeMade.set(program, made + generated.code.length);
  new Translation(body, isMetered, generated).open();
}

function enter(machine: State, thread: Thread, { translation, resume }: Door): void {
  const { registers, frame } = thread;
  const { callee, base, depth } = frame;
  const callsLeft = machine.realm.limits.callDepth - depth;
  const room = Math.min(thread.reserved - base - depth * FRAME_REGISTERS, callsLeft * FRAME_REGISTERS, MOST_ROOM) | 0;
  const args = withValues([machine, callee, room], translation.inputs, registers, base);
  const resumed = resume && withValues([resume.label], resume.registers, registers, base);
  let result: Register;
  try {
    result = Reflect.apply(translation.run, resumed, args);
  } catch (overflow) {
    // Translated code throws only if JavaScript's stack is used up.
    forgetDepartures();
    machine.fuel = 0;
    throw overflow;
  }
  if (machine.fuel < 0) rebuildFrames(machine, thread);
  else thread.finishCall(result ?? null);
}

function withValues(list: Register[], wanted: Int32Array, registers: Register[], base: number): Register[] {
  for (let nth = 0; nth < wanted.length; nth++) list.push(registers[base + (wanted[nth] ?? 0)]);
  return list;
}

function review(spot: Spot, instructions: number): void {
  const cost = spot.kind === 'routine' ? COST_OF_ENTERING.routine : COST_OF_ENTERING.other;
  spot.credit = Math.min(spot.credit + instructions - cost, MOST_CREDIT);
  if (spot.credit > -MOST_CREDIT) return;
  spot.credit = 0;
  spot.heat = -Math.min(COOLING_PASSES.first * 4 ** spot.timesCooled++, COOLING_PASSES.most);
}
