/** What the page knows of each dialect. */
import type { DialectName } from '../../../interp/registry.ts';
import { du, luke, luma, rps, type Syntax } from './highlight.ts';

interface Language {
  title: string;
  syntax: Syntax;
  starter: string;
  /** The file that makes a folder a project. */
  manifest?: string;
  hasBytecode?: boolean;
}

export const languages: Record<DialectName, Language> = {
  rps: {
    title: 'RPScript',
    syntax: rps,
    starter: `; An action is a keyword and its parameters.
as 'square' ($n)=> multiply $n $n
range 1 6 | as 'squares' map $square

log \`The squares are \${$squares}\`
sum $squares | log
`,
  },
  luke: {
    title: 'luke',
    syntax: luke,
    starter: `// A statement is a command and its parameters.
func greet (name) {
  print Hello;
  print name
};

var guest Ada;
greet(guest);
`,
  },
  du: {
    title: 'DuScript',
    syntax: du,
    manifest: 'Door.json',
    starter: `// Each kind of block has its own separator.
approve n = Int 3;
while (@n > 0) {
  printl ("n is " + @n)&^
  approve n = Int @n - 1&^
};
printl ("Lift-off");
`,
  },
  luma: {
    title: 'Luma',
    syntax: luma,
    hasBytecode: true,
    starter: `// Blocks are indented, and strings interpolate.
fn fib(n):
    if n < 2: return n
    return fib(n - 1) + fib(n - 2)

for n in 5..10:
    print("fib({n}) is {fib(n)}")
`,
  },
};
