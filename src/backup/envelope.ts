import { LoupeError, msg, sentences } from '../i18n';
import { newKdf, stretch, type WrappedKey } from '../keys/password';
import { seal, unseal, utf8Bytes } from '../storage';
import { sha256 } from '../ton';
import { decodeText } from '../web';

type Kdf = WrappedKey['kdf'];

const MAGIC = 'LoupeBackup=';
const VERSION = 1;

/** More than the records' budgets hold together. */
export const MAX_PLAIN_BYTES = 5_500_000;
/** Holds the largest backup, even once it has been saved again as UTF-16 with CRLF. */
export const MAX_FILE_BYTES = 16_000_000;

/** A file chooses what opening it costs, so it must not be able to choose minutes or gigabytes. */
const MOST = { memoryKiB: 256 * 1024, passes: 8, lanes: 4 };

/** The nonce and the tag. */
const SEAL_BYTES = 12 + 16;
/** No header is longer. */
const HEADER_CHARACTERS = 160;

const VERSION_1 =
  /^(1;argon2id=(\d{1,10}),(\d{1,10}),(\d{1,10});salt=([A-Za-z\d+/]{22}==);length=(\d{1,10});)checksum=([\da-f]{64});data=([^;]*)/;

const tooLarge = (bytes: number): LoupeError =>
  new LoupeError('backup-size', msg('backup.tooLarge', { megabytes: bytes / 1e6 }));
const cut = (): LoupeError => new LoupeError('backup-cut', msg('backup.cut'));
const altered = (): LoupeError => new LoupeError('backup-altered', msg('backup.altered'));
export const foreign = (): LoupeError => new LoupeError('backup-foreign', msg('backup.foreign'));

const checksumOf = (header: string, data: string): string => sha256(header + data).toString('hex');

/** A file that is whole, and still encrypted. */
export interface Envelope {
  header: string;
  kdf: Kdf;
  data: string;
}

/** The text of a backup file, as `docs/backup.md` describes it. */
export async function sealEnvelope(plain: string, password: string): Promise<string> {
  const kdf = newKdf(password);
  const bytes = utf8Bytes(plain);
  if (bytes > MAX_PLAIN_BYTES) throw tooLarge(MAX_PLAIN_BYTES);
  const lines = [
    `${MAGIC}${VERSION};`,
    `argon2id=${kdf.memoryKiB},${kdf.passes},${kdf.lanes};`,
    `salt=${kdf.salt};`,
    `length=${4 * Math.ceil((bytes + SEAL_BYTES) / 3)};`,
  ];
  const header = lines.join('');
  const data = await seal(await stretch(password, kdf), header, plain);
  const wrapped = data.replace(/.{64}(?!$)/g, '$&\n');
  return [...lines, `checksum=${checksumOf(header, data)};`, 'data=', `${wrapped};`, ''].join('\n');
}

/** Finds all that can be wrong with a file without its password. */
export function readEnvelope(bytes: Uint8Array): Envelope {
  if (bytes.length > MAX_FILE_BYTES) throw tooLarge(MAX_FILE_BYTES);
  // Editors and mail wrap lines, and put words around them.
  const [, text, another] = decodeText(bytes).replace(/\s+/g, '').split(MAGIC, 3);
  if (text === undefined) throw new LoupeError('backup-none', msg('backup.notBackup'));
  if (another !== undefined) throw new LoupeError('backup-several', msg('backup.several'));
  if (Number(/^\d+(?=;)/.exec(text)) > VERSION) throw new LoupeError('backup-newer', msg('backup.newer'));

  const fields = VERSION_1.exec(text);
  if (!fields) throw text.length < HEADER_CHARACTERS ? cut() : altered();
  const [, afterMagic = '', memoryKiB, passes, lanes, salt = '', length, checksum, data = ''] = fields;
  const header = MAGIC + afterMagic;
  if (checksumOf(header, data) !== checksum) throw data.length < Number(length) ? cut() : altered();

  const cost = { memoryKiB: Number(memoryKiB), passes: Number(passes), lanes: Number(lanes) };
  const isTooCostly = cost.memoryKiB > MOST.memoryKiB || cost.passes > MOST.passes || cost.lanes > MOST.lanes;
  const isArgon2 = cost.passes >= 1 && cost.lanes >= 1 && cost.memoryKiB >= 8 * cost.lanes;
  if (isTooCostly || !isArgon2 || data.length !== Number(length)) throw foreign();
  return { header, kdf: { name: 'argon2id', ...cost, salt }, data };
}

export async function unsealEnvelope({ header, kdf, data }: Envelope, password: string): Promise<string> {
  const plain = password === '' ? undefined : await unseal(await stretch(password, kdf), header, data);
  if (plain !== undefined) return plain;
  // The checksum has ruled out an accident, but whoever alters a file on purpose can make a new one.
  throw new LoupeError('wrong-password', sentences([msg('keys.wrongPassword'), msg('backup.orTampered')]));
}
