/** A program as the page edits and stores it. */
import * as z from 'zod/mini';
import { dialects } from '../../interp/registry.ts';

export const draftSchema = z.object({
  /** A case's full id, `DIALECT/examples/NAME`, `DIALECT/scratch` or `DIALECT/link-N`. */
  id: z.string(),
  dialect: z.enum(dialects),
  source: z.optional(z.string()),
  entry: z.optional(z.string()),
  files: z.record(z.string(), z.union([z.string(), z.object({ base64: z.string() })])),
  /** The rest of the request, as the YAML of a case. It is text because it may be half written. */
  input: z.string(),
  /** Somebody else wrote it, so it never runs JavaScript, however it is edited. */
  isFromLink: z.boolean(),
});

export type Draft = z.infer<typeof draftSchema>;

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
