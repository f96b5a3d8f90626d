/** How many things of one kind there are, and a line for each that the corpus misses. */
export interface Measure {
  total: number;
  missed: string[];
}

/** Rounded down, so that a goal is never met by rounding. */
export function percentage({ total, missed }: Measure): number {
  return total === 0 ? 100 : Math.floor((1000 * (total - missed.length)) / total) / 10;
}

const LONGEST_EXCERPT = 70;

export function excerpt(code: string): string {
  const line = code.replace(/\s+/g, ' ');
  return line.length > LONGEST_EXCERPT ? `${line.slice(0, LONGEST_EXCERPT)}…` : line;
}
