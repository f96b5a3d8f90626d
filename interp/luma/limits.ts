/** Luma's calls take none of JavaScript's stack, so they may go far deeper than the other dialects'. */
export const CALL_DEPTH = 200_000;
