import { decode } from '../bytecode/decode.ts';
import type { Program } from '../bytecode/program.ts';
import { generate } from './generator/generate.ts';
import { quote } from './generator/quote.ts';

/** The JavaScript that each routine and each loop of a program becomes once it is hot. */
export function listTranslations(program: Program): string {
  const listings = program.routines.flatMap((routine, index) => {
    const body = decode(program, routine, false);
    return body.instructions.flatMap((at) => {
      const generated =
        at.spot && at.spot.kind !== 'rest' && generate({ body, head: at, spot: at.spot, isMetered: false, fewest: 0 });
      return generated
        ? `// routine ${index}, ${quote(routine.name)}, from instruction ${at.index}\n${indented(generated.code)}\n`
        : [];
    });
  });
  return listings.join('\n');
}

function indented(code: string): string {
  let depth = 0;
  const lines = code.split('\n').map((line) => {
    if (line.startsWith('}')) depth--;
    return '  '.repeat(line.endsWith('{') ? depth++ : depth) + line;
  });
  return lines.join('\n');
}
