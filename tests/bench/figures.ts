export interface Row {
  measure: string;
  result: string;
  target?: string;
  met?: boolean;
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[Math.floor((sorted.length - 1) / 2)] + sorted[Math.floor(sorted.length / 2)]) / 2;
}

/**
 * Runs each trial once in every round, so that a change in the machine's load reaches them all alike. A first round
 * is not counted. Gives the median of each figure that the trials return.
 */
export async function medians(
  rounds: number,
  trials: (() => Promise<Record<string, number>>)[],
): Promise<Record<string, number>> {
  const samples = new Map<string, number[]>();
  for (let round = 0; round <= rounds; round++) {
    for (const trial of trials) {
      const figures = Object.entries(await trial());
      if (round > 0) for (const [name, value] of figures) samples.set(name, [...(samples.get(name) ?? []), value]);
    }
  }
  return Object.fromEntries([...samples].map(([name, values]) => [name, median(values)]));
}

export const ms = (value: number) => `${Math.round(value).toLocaleString('en')} ms`;
export const kB = (bytes: number) => `${(bytes / 1000).toFixed(1)} kB`;

/** `limit` is the most that the ratio may be. */
export function ratioRow(measure: string, value: number, baseline: number, limit?: number): Row {
  const result = `${ms(value)} / ${ms(baseline)} = ${(value / baseline).toFixed(2)}`;
  return limit ? { measure, result, target: `≤ ${limit}`, met: value / baseline <= limit } : { measure, result };
}

export const TABLE_HEAD = '| Measure | Result | Target | |\n|---|---|---|---|';

export function tableLine({ measure, result, target = '', met }: Row): string {
  const verdict = met === undefined ? '' : met ? 'met' : '**missed**';
  return `| ${measure} | ${result} | ${target} | ${verdict} |`;
}
