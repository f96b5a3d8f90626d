/** A program as the page edits and stores it. */
import type { Content } from '../../interp/host/content.ts';
import { type DialectName, isDialectName } from '../../interp/registry.ts';

export interface Draft {
  /** A case's full id, `DIALECT/examples/NAME`, `DIALECT/scratch` or `DIALECT/link-N`. */
  id: string;
  dialect: DialectName;
  source?: string;
  entry?: string;
  files: Record<string, Content>;
  /** The rest of the request, as the YAML of a case. It is text because it may be half written. */
  input: string;
  /** Somebody else wrote it, so it never runs JavaScript, however it is edited. */
  isFromLink: boolean;
}

/** Without zod, which would double the page's first download. */
export function isDraft(value: unknown): value is Draft {
  const { id, dialect, source, entry, files, input, isFromLink }: Record<string, unknown> = Object(value);
  const hasTexts = [id, source ?? entry, input].every((text) => typeof text === 'string');
  return hasTexts && isDialectName(dialect) && files instanceof Object && typeof isFromLink === 'boolean';
}

/** Whether the two hold the same program in the same world. */
export function isSameProgram(one: Draft, other: Draft): boolean {
  const textOf = ({ dialect, source, entry, files, input }: Draft) =>
    JSON.stringify([dialect, source, entry, files, input]);
  return textOf(one) === textOf(other);
}

/** Something that the person at the page can mend. */
export class Refusal extends Error {
  /** The line at fault, if it is in the draft's `input`. */
  readonly inputLine: number | undefined;

  constructor(message: string, inputLine?: number) {
    super(message);
    this.inputLine = inputLine;
  }
}
