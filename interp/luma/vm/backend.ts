import type { Source } from '../../core/source.ts';
import type { Backend, Surroundings, TickEnd } from '../runtime/backend.ts';
import { parse } from '../syntax/parse.ts';
import type { Program } from './bytecode/program.ts';
import { compile } from './compiler/compile.ts';
import { Machine, type Resolver } from './machine/machine.ts';

/** The machine, as the oracle and the commands run it. */
export class MachineBackend implements Backend {
  machine: Machine;

  constructor({ realm, mainName, readModule }: Surroundings, resolve?: Resolver) {
    this.machine = new Machine(realm, resolve ?? ((name) => this.compile(readModule(name))), mainName);
  }

  protected compile(source: Source): Program {
    return compile(parse(source, this.machine.realm.limits), source);
  }

  begin(source: Source): void {
    this.machine.begin(this.compile(source));
  }

  dispatch(name: string, args: readonly unknown[]): void {
    this.machine.dispatch(name, args);
  }

  tick(elapsed: number): TickEnd {
    return this.machine.tick(elapsed, Infinity);
  }

  sleepLeft(): number | undefined {
    return this.machine.sleepLeft();
  }

  names(): string[] {
    const { main } = this.machine;
    return [...main.cells.keys()].filter((name) => main.read(name) !== undefined);
  }
}

/** The machine with all of its code translated as soon as it is reached. */
export class TranslatedBackend extends MachineBackend {
  constructor(surroundings: Surroundings) {
    surroundings.realm.translates = 'everything';
    super(surroundings);
  }
}
