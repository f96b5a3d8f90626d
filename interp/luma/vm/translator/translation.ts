/** Generated code as a function. Any machine may run the same one. */
import { readMember } from '../../runtime/members.ts';
import { binaryOperators } from '../../runtime/operators.ts';
import { isTruthy, LumaObject } from '../../runtime/values.ts';
import type { Body } from '../bytecode/decode.ts';
import type { Spot } from '../bytecode/spots.ts';
import { arrayOf, hasKey, isPlainKey, remainder, takesElement, takesField } from '../machine/fast-paths.ts';
import { Closure, MachineClass } from '../machine/link.ts';
import type { State } from '../machine/state.ts';
import type { Register } from '../machine/thread.ts';
import { fail, leave } from './departures.ts';
import { modeName } from './generator/calls.ts';
import type { Entrance } from './generator/entrances.ts';
import type { Exit } from './generator/exits.ts';
import type { Generated } from './generator/generate.ts';
import * as helpers from './helpers.ts';

/** `room` is how many more registers its frames may take. If it leaves, the machine's fuel is less than 0. */
type Entry = (machine: State, callee: Closure, room: number, ...inputs: Register[]) => Register;

const support = {
  ...helpers,
  Closure,
  LumaObject,
  MachineClass,
  arrayOf,
  fail,
  hasKey,
  isArray: Array.isArray,
  isPlainKey,
  isTruthy,
  leave,
  operators: binaryOperators,
  readMember,
  remainder,
  takesElement,
  takesField,
};
const SUPPORT_NAMES = Object.keys(support).join(', ');

/** Makes each text unique. An engine would tune equal texts as one, to the classes of every Program that ever had them. */
let serial = 0;

export class Translation {
  readonly body: Body;
  readonly run: Entry;
  readonly inputs: Int32Array;
  readonly outputs: Int32Array;
  readonly exits: readonly Exit[];
  private readonly entrances: readonly Door[];
  private readonly isMetered: boolean;

  constructor(body: Body, isMetered: boolean, { code, inputs, outputs, exits, entrances }: Generated) {
    this.body = body;
    this.isMetered = isMetered;
    this.inputs = new Int32Array(inputs);
    this.outputs = new Int32Array(outputs);
    this.exits = exits;
    this.entrances = entrances.map(({ spot, leastFuel, resume }) => ({ spot, leastFuel, resume, translation: this }));
    const make = new Function('translation', SUPPORT_NAMES, `'use strict'; // ${serial++}\nreturn (${code})`);
    this.run = make(this, ...Object.values(support));
  }

  /** Takes its place at each of its spots that has no translation yet. */
  open(): void {
    for (const door of this.entrances) {
      if (doorAt(door.spot, this.isMetered)) continue;
      this.place(door.spot, door);
      door.spot.heat = 0;
    }
  }

  /** Makes way for a translation that knows better. */
  lose(learn: () => void): void {
    learn();
    for (const door of this.entrances) {
      if (doorAt(door.spot, this.isMetered) !== door) continue;
      this.place(door.spot, undefined);
      if (door.resume) door.spot.waitForSecond();
      else door.spot.betsLost++;
    }
  }

  private place(spot: Spot, door: Door | undefined): void {
    spot.doors[Number(this.isMetered)] = door;
    if (spot.kind === 'routine') this.body.direct[modeName(this.isMetered)] = door && this.run;
  }
}

/** Where and how the dispatch loop gets into a translation. */
export interface Door extends Entrance {
  translation: Translation;
}

/** Gives null if the spot cannot be translated. Spots know nothing of the translator. */
export function doorAt({ doors }: Spot, isMetered: boolean): Door | null | undefined {
  return doors[isMetered ? 1 : 0] as Door | null | undefined;
}
