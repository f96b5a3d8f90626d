/** The harness cannot start: a bad case file, a bad list of known failures, a backend that does not answer. */
export class SetupError extends Error {
  override readonly name = 'SetupError';
}
