import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { importFaults } from './imports';

const files = readdirSync('src', { recursive: true, encoding: 'utf8' }).filter((path) => /\.tsx?$/.test(path));
const faults = importFaults(
  new Map(files.map((path) => [path.replaceAll(sep, '/'), readFileSync(join('src', path), 'utf8')])),
);
for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
