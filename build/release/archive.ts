import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Zippable, zipSync } from 'fflate';

const UNIX = 3;
const REGULAR_FILE = 0o100000;

/** Paths below `folder`, with forward slashes. `skip` is asked about the name of each file and folder. */
export function listFiles(folder: string, skip: (name: string) => boolean = () => false): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => !skip(entry.name))
    .flatMap((entry) =>
      entry.isDirectory()
        ? listFiles(join(folder, entry.name), skip).map((path) => `${entry.name}/${path}`)
        : [entry.name],
    );
}

// Judged by content, because a mode does not survive every checkout or unpacking.
function modeOf(content: Buffer): number {
  return content.subarray(0, 2).toString() === '#!' ? 0o755 : 0o644;
}

/** A zip that depends on nothing but the paths and contents of its files. */
export function zipFiles(folder: string, paths: string[]): Uint8Array {
  // A zip holds local time, so a local date gives the same bytes in every time zone.
  const mtime = new Date(2000, 0, 1, 12);
  const entries: Zippable = {};
  for (const path of paths.toSorted()) {
    const content = readFileSync(join(folder, path));
    entries[path] = [content, { mtime, os: UNIX, attrs: (REGULAR_FILE | modeOf(content)) * 2 ** 16 }];
  }
  return zipSync(entries, { level: 9 });
}
