/** What the harness's comparison takes from `node:util`. */
export { equals as isDeepStrictEqual } from 'ramda';
