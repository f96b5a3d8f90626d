import { readFileSync } from 'node:fs';

export const grammarFolder = new URL('../../grammar/', import.meta.url);

interface GrammarSource {
  source: string;
  text: string;
}

function readGrammar(file: string): GrammarSource {
  return { source: `grammar/${file}`, text: readFileSync(new URL(file, grammarFolder), 'utf8') };
}

/**
 * A dialect's grammar, then the shared files that its `// uses: a.peggy b.peggy` line names.
 * They are built as one grammar because Peggy's own `import` misplaces error positions.
 */
export function grammarSources(dialect: string): GrammarSource[] {
  const main = readGrammar(`${dialect}.peggy`);
  const shared = /^\/\/ uses: (.+)$/m.exec(main.text)?.[1]?.split(' ') ?? [];
  return [main, ...shared.map(readGrammar)];
}
