import { loadCustomContract } from '../payloads';
import { withinContractsLimit } from '../payloads/custom/limit';
import { type Backup, checkContents } from './check';
import { type Contents, shaped } from './contents';
import { type Envelope, foreign, sealEnvelope, unsealEnvelope } from './envelope';

/** Writing goes through this too, so that no backup is made that could not be opened. */
function readable(found: unknown): Contents {
  const contents = shaped(found);
  if (!contents) throw foreign();
  withinContractsLimit(contents.contracts);
  return contents;
}

function parseJson(plain: string): unknown {
  try {
    return JSON.parse(plain);
  } catch {
    // The error goes nowhere, because it would quote what was decrypted.
    return undefined;
  }
}

export async function writeBackup(contents: Contents, password: string): Promise<string> {
  return sealEnvelope(JSON.stringify(readable(contents)), password);
}

export async function openBackup(envelope: Envelope, password: string): Promise<Backup> {
  return checkContents(readable(parseJson(await unsealEnvelope(envelope, password))), loadCustomContract);
}
