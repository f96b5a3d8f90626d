/** The text of a translation while it is being written. */

/** Lines, nested at will. A list may be filled in after it has been given its place. */
export type Code = string | readonly Code[];

export function linesOf(code: Code, lines: string[] = []): string[] {
  if (typeof code === 'string') lines.push(code);
  else for (const part of code) linesOf(part, lines);
  return lines;
}

/** Takes the exit unless the test holds. */
export function unless(test: string, exit: string): string {
  return `if (!(${test})) ${exit}`;
}

/** A chain of `if` and `else`, without the choices that cannot be taken. */
export function firstOf(choices: readonly [test: string, action: Code][], otherwise: Code): Code {
  const [first, ...others] = choices.filter(([test]) => !test.startsWith('false'));
  if (!first) return otherwise;
  const [test, action] = first;
  if (test === 'true') return action;
  return [`if (${test.replace(/^(true && )+/, '')}) {`, action, '} else {', firstOf(others, otherwise), '}'];
}
