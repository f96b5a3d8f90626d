import type { DialectName } from '../registry.ts';

/** Prints "one" and "café", a line each. */
export const hello: Record<DialectName, string> = {
  rps: 'log "one"\nlog "café"\n',
  luke: 'print one;\nprint café;\n',
  du: 'printl ("one");\nprintl ("café");\n',
  luma: 'print("one")\nprint("café")\n',
};
