/** Generated code as a function. Any machine may run the same one. */
import { readMember } from '../../runtime/members.ts';
import { binaryOperators } from '../../runtime/operators.ts';
import { isTruthy, LumaObject } from '../../runtime/values.ts';
import type { Body } from '../bytecode/decode.ts';
import type { Spot } from '../bytecode/spots.ts';
import { hasKey, isPlainKey, remainder, takesElement, takesField } from '../machine/fast-paths.ts';
import { Closure, MachineClass } from '../machine/link.ts';
import type { State } from '../machine/state.ts';
import type { Register } from '../machine/thread.ts';
import { directName } from './calls.ts';
import { fail, leave } from './departures.ts';
import type { Exit } from './exits.ts';
import type { Generated } from './generate.ts';
import * as helpers from './helpers.ts';

/** `room` is how many more registers its frames may take. If it leaves, the machine's fuel is less than 0. */
type Entry = (machine: State, callee: Closure, room: number, ...inputs: Register[]) => Register;

const support = {
  ...helpers,
  Closure,
  LumaObject,
  MachineClass,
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

export class Translation {
  readonly body: Body;
  readonly run: Entry;
  readonly inputs: readonly number[];
  readonly outputs: readonly number[];
  readonly exits: readonly Exit[];
  readonly leastFuel: number;
  /** The instructions that it has run lately, less what entering and leaving it are worth. */
  credit = 0;
  timesCooled = 0;
  private readonly spot: Spot;
  private readonly isMetered: boolean;

  constructor(body: Body, spot: Spot, isMetered: boolean, { code, inputs, outputs, exits, leastFuel }: Generated) {
    this.body = body;
    this.spot = spot;
    this.isMetered = isMetered;
    this.inputs = inputs;
    this.outputs = outputs;
    this.exits = exits;
    this.leastFuel = leastFuel;
    const make = new Function('translation', SUPPORT_NAMES, `'use strict';\nreturn (${code})`);
    this.run = make(this, ...Object.values(support));
    this.offer(this);
  }

  /** Makes way for a translation that knows better. */
  lose(learn: () => void): void {
    learn();
    if (this.spot.translations[Number(this.isMetered)] !== this) return;
    this.spot.betsLost++;
    this.offer(undefined);
  }

  private offer(translation: Translation | undefined): void {
    this.spot.translations[Number(this.isMetered)] = translation;
    if (this.spot.kind === 'routine') this.body[directName(this.isMetered)] = translation?.run;
  }
}
