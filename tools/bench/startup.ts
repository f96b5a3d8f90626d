/** Hello world on each built command, against a Node that does nothing. */
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { hello } from '../../interp/testing/programs.ts';
import { dist } from '../build/paths.ts';
import { milliseconds, startTable, times } from './measure.ts';

const ROUNDS_A_RUN = 7;

const commandLines: [line: string, input: string][] = [
  ...Object.entries(hello).map(([name, source]): [string, string] => [`plumbline run ${name} -`, source]),
  ['rps -', hello.rps],
  ['luke run -', hello.luke],
  ['dus -', hello.du],
  ['luma -', hello.luma],
];

function elapsed(args: string[], input: string): number {
  // Reading extra certificates slows every start of Node alike, which would flatter the ratio.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  const started = performance.now();
  execFileSync(process.execPath, args, { input, env });
  return performance.now() - started;
}

export function benchStartup(runs: number): void {
  const row = startTable('Hello world, and its time as a multiple of `node -e 0`', ['Command', 'Time', 'Ratio']);
  for (const [line, input] of commandLines) {
    const [name, ...args] = line.split(' ');
    let [bare, ours] = [Infinity, Infinity];
    for (let round = 0; round < runs * ROUNDS_A_RUN; round++) {
      bare = Math.min(bare, elapsed(['-e', '0'], ''));
      ours = Math.min(ours, elapsed([join(dist, 'bin', `${name}.cjs`), ...args], input));
    }
    row([line.replace(/ -$/, ''), milliseconds(ours), times(ours / bare)]);
  }
}
