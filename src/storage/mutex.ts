export type Mutex = <Result>(task: () => Promise<Result>) => Promise<Result>;

/** Runs tasks one after another, in the order given. */
export function createMutex(): Mutex {
  let last: Promise<unknown> = Promise.resolve();
  return (task) => {
    const result = last.then(task);
    // The failure belongs to the task's own caller, not to the next in line.
    last = result.catch(() => {});
    return result;
  };
}

/** A separate line for each key. */
export function createKeyedMutex(): <Result>(key: string, task: () => Promise<Result>) => Promise<Result> {
  const lines = new Map<string, { mutex: Mutex; waiting: number }>();
  return async (key, task) => {
    const line = lines.get(key) ?? { mutex: createMutex(), waiting: 0 };
    lines.set(key, line);
    line.waiting++;
    try {
      return await line.mutex(task);
    } finally {
      if (--line.waiting === 0) lines.delete(key);
    }
  };
}
