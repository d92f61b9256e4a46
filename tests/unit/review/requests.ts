import { createHash } from 'node:crypto';
import { seeded } from '../support/seeded';

// A review takes a third of a second. At `npm run fuzz`'s usual scale of 30 this comes to 1,020.
const PER_SCALE = 34;
const AT_ONCE = 4;

/** Seeded choices, which remember what they chose so that a failure can name its request in full. */
function diceFor(seed: string) {
  let throws = 0;
  const chosen: string[] = [];
  const below = (limit: number) => createHash('sha256').update(`${seed}/${throws++}`).digest().readUInt32BE() % limit;
  function noted<Value>(words: string, value: Value): Value {
    if (words) chosen.push(words);
    return value;
  }
  return {
    chosen,
    /** Not remembered. */
    any: <Value>(values: readonly Value[]) => values[below(values.length)]!,
    choose<Value>(options: Record<string, Value>): Value {
      const entries = Object.entries(options);
      return noted(...entries[below(entries.length)]!);
    },
    pick<Value extends string | number | bigint>(what: string, values: readonly Value[]): Value {
      const value = values[below(values.length)]!;
      return noted(`${what} ${value}`, value);
    },
    between(what: string, least: number, most: number): number {
      const value = least + below(most - least + 1);
      return noted(`${what} ${value}`, value);
    },
  };
}

export type Dice = ReturnType<typeof diceFor>;

/** Requests of one kind. */
export interface Family<Request> {
  name: string;
  /** Its turns in each round. 1 by default. */
  weight?: number;
  /** It has a turn only in every so many rounds. */
  everyRounds?: number;
  make(dice: Dice): Request | Promise<Request>;
}

function* inTurn<Request>(families: Family<Request>[]): Generator<Family<Request>, never> {
  for (let round = 1; ; round++) {
    const due = families.filter(({ everyRounds = 1 }) => round % everyRounds === 0);
    for (let turn = 0; due.some(({ weight = 1 }) => weight > turn); turn++)
      yield* due.filter(({ weight = 1 }) => weight > turn);
  }
}

export type Tried<Result> = Result & { family: string; request: string };

/** Tries seeded requests, a few at a time, from each family in turn. `FUZZ_FAMILY` picks families by part of their name. */
export async function tryRequests<Request, Result>(
  families: Family<Request>[],
  inCi: number,
  attempt: (request: Request, dice: Dice) => Promise<Result>,
): Promise<Tried<Result>[]> {
  const { seed, numRuns = 0 } = seeded(process.env.FUZZ_SCALE ? PER_SCALE : inCi);
  const picked = families.filter(({ name }) => name.includes(process.env.FUZZ_FAMILY ?? ''));
  if (picked.length === 0) throw new Error(`FUZZ_FAMILY is in none of: ${families.map(({ name }) => name).join(', ')}`);
  const turns = inTurn(picked);
  const counts = new Map<string, number>();
  const results: Tried<Result>[] = [];
  let started = 0;
  async function work(): Promise<void> {
    while (started < numRuns) {
      const [at, { name, make }] = [started++, turns.next().value];
      counts.set(name, (counts.get(name) ?? 0) + 1);
      const dice = diceFor(`${seed}/${name}/${counts.get(name)}`);
      const result = await attempt(await make(dice), dice);
      results[at] = { family: name, request: dice.chosen.join('; '), ...result };
    }
  }
  await Promise.all(Array.from({ length: AT_ONCE }, work));
  return results;
}

/** A table of how many requests of each family pass each test. */
export function countsByFamily<Result>(results: Tried<Result>[], columns: Record<string, (result: Result) => boolean>) {
  const tests = Object.entries({ requests: () => true, ...columns });
  const names = [...new Set(results.map(({ family }) => family))];
  const width = Math.max(...names.map(({ length }) => length));
  const row = (name: string, own: Result[]) =>
    [name.padEnd(width), ...tests.map(([title, test]) => `${own.filter(test).length}`.padStart(title.length))].join(
      '  ',
    );
  const rows = names.map((name) =>
    row(
      name,
      results.filter(({ family }) => family === name),
    ),
  );
  return [[''.padEnd(width), ...tests.map(([title]) => title)].join('  '), ...rows, row('all', results)].join('\n');
}
