/**
 * Reads each key once, in the order asked. Keys asked for in the same task share one `read`, and a
 * key whose read failed can be asked for again.
 */
export function readOnce<Value>(read: (keys: string[]) => Promise<Value[]>): (keys: string[]) => Promise<Value[]> {
  const known = new Map<string, Promise<Value>>();
  let batch: { keys: string[]; values: Promise<Value[]> } | undefined;

  async function readSoon(keys: string[]): Promise<Value[]> {
    await new Promise((resolve) => setTimeout(resolve));
    batch = undefined;
    try {
      return await read(keys);
    } catch (error) {
      for (const key of keys) known.delete(key);
      throw error;
    }
  }

  function join(key: string): Promise<Value> {
    if (!batch) {
      const keys: string[] = [];
      batch = { keys, values: readSoon(keys) };
    }
    const at = batch.keys.push(key) - 1;
    const value = batch.values.then((values) => values[at] as Value);
    known.set(key, value);
    return value;
  }

  return (keys) => Promise.all(keys.map((key) => known.get(key) ?? join(key)));
}
