import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const SOURCES = {
  Counter: 'counter',
  StoppableWorker: 'stoppable',
  Roles: 'roles',
  TwoStep: 'two-step',
  Splitter: 'splitter',
  NftItem: 'nft',
  JettonMaster: 'jetton',
  JettonWallet: 'jetton',
  Shapes: 'shapes',
};

export type TactContract = keyof typeof SOURCES;

const BUILT = join(import.meta.dirname, '../../../.output/tact');

async function compile(source: string): Promise<Map<string, Buffer>> {
  const { build, createVirtualFileSystem, Logger, LogLevel, stdLibFiles } = await import('@tact-lang/compiler');
  const files: Record<string, string> = { 'main.tact': Buffer.from(source).toString('base64') };
  const { ok, error } = await build({
    config: { name: 'main', path: 'main.tact', output: 'out' },
    project: createVirtualFileSystem('/', files, false),
    stdlib: createVirtualFileSystem('@stdlib', stdLibFiles),
    logger: new Logger(LogLevel.NONE),
  });
  if (!ok) throw new Error(error.map(({ message }) => message).join('\n'));
  const outputs = Object.entries(files).filter(([path]) => /^out\/.*\.(abi|ts)$/.test(path));
  return new Map(outputs.map(([path, content]) => [path.replace('out/main_', ''), Buffer.from(content, 'base64')]));
}

/**
 * A contract's `.abi` text, and the TypeScript bindings that Tact writes for it: `bindings.Counter.fromInit()`,
 * `bindings.storeAdd(…)`. Compiled once for each version of its source.
 */
export async function tactContract(name: TactContract) {
  const source = readFileSync(join(import.meta.dirname, `${SOURCES[name]}.tact`), 'utf8');
  const folder = join(BUILT, createHash('sha256').update(source).digest('hex').slice(0, 16));
  const [abiPath, bindingsPath] = [join(folder, `${name}.abi`), join(folder, `${name}.ts`)];
  if (!existsSync(abiPath) || !existsSync(bindingsPath)) {
    mkdirSync(folder, { recursive: true });
    for (const [file, content] of await compile(source)) {
      // Test files run side by side, and none may see half a file.
      const partial = join(folder, `${file}.${process.pid}`);
      writeFileSync(partial, content);
      renameSync(partial, join(folder, file));
    }
  }
  return { abi: readFileSync(abiPath, 'utf8'), abiPath, bindings: await import(bindingsPath) };
}
