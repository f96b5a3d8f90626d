import { run } from '../../interp/oracle.ts';
import { bestOf, milliseconds, startTable } from './measure.ts';

const FOR_EACH = `as 'total' 0
for-each ($n)=>(as 'total' add $total $n) range 0 1000000
log $total`;

export async function benchRps(runs: number): Promise<void> {
  const row = startTable('RPScript: a lambda of two actions over 1,000,000 numbers', ['Keyword', 'Time']);
  const { ms, result } = await bestOf(runs, () => run({ dialect: 'rps', source: FOR_EACH }));
  if (result.stdout !== '499999500000\n') throw new Error(`for-each gives ${result.error?.message ?? result.stdout}`);
  row(['for-each', milliseconds(ms)]);
}
