/** Generates a parser in grammar/generated/ for each dialect named on the command line, or for all of them. */
import { mkdirSync, writeFileSync } from 'node:fs';
import peggy from 'peggy';
import { dialects } from '../../interp/registry.ts';
import { grammarFolder, grammarSources } from './grammars.ts';

const DECLARATION = 'export function parse(text: string, options: object): unknown;\n';

/** core/parser.ts words every syntax error, so the code for Peggy's own messages would be dead weight in a page. */
function withoutMessages(parser: string): string {
  return parser.replace(/^ {2}format\(sources\) \{$[\s\S]*?^\}$/m, "  static buildMessage() {\n    return '';\n  }\n}");
}

function generateParser(dialect: string): string {
  const sources = grammarSources(dialect);
  try {
    return withoutMessages(peggy.generate(sources, { output: 'source', format: 'es' }));
  } catch (error) {
    if (error instanceof peggy.GrammarError || error instanceof peggy.parser.SyntaxError) {
      console.error(error.format(sources));
      process.exit(1);
    }
    throw error;
  }
}

const generated = new URL('generated/', grammarFolder);
const chosen = process.argv.slice(2);
mkdirSync(generated, { recursive: true });
for (const dialect of chosen.length > 0 ? chosen : dialects) {
  writeFileSync(new URL(`${dialect}.js`, generated), generateParser(dialect));
  writeFileSync(new URL(`${dialect}.d.ts`, generated), DECLARATION);
}
