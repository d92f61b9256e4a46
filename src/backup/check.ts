import { asLabel, LoupeError, msg, type Text } from '../i18n';
import { type CustomContract, readContractFile } from '../payloads';
import { parseContact, parseGateway, parseHost, parseName, parseService, parseServiceUrl } from '../settings';
import { type Contents, contentsFrom, type Items, keyOf, PARTS, type Part } from './contents';
import { isOffered } from './settings';

/** An entry that the wallet would not take if it were typed. */
export interface LeftOut {
  label: string;
  reason: Text;
}

export interface Backup {
  contents: Contents;
  leftOut: LeftOut[];
}

type ContractFile = Pick<CustomContract, 'fileName' | 'format' | 'source'>;

const MAX_URL_LENGTH = 2048;
/** The longest name that DNS allows, and a port. */
const MAX_HOST_LENGTH = 253 + 6;

const badValue = (): LoupeError => new LoupeError('backup-value', msg('backup.badValue'));

/** The parsers are made for what a person types, and some take a long time over megabytes. */
function within(length: number, text: string): string {
  if (text.length > length) throw badValue();
  return text;
}

function parseEndpoint({ name, url }: Items['endpoints']): string {
  const typed = within(MAX_URL_LENGTH, url);
  if (name === 'ipfsGateway') return parseGateway(typed);
  return name === 'bridgeUrl' ? parseServiceUrl(typed) : parseService({ endpoint: typed, apiKey: '' }).endpoint;
}

/** The format follows from the text. */
export function contractFileOf({ fileName, source }: Items['contracts']): ContractFile {
  return { fileName: asLabel(fileName), ...readContractFile(new TextEncoder().encode(source)) };
}

interface Rule<Item> {
  /** As the wallet would store it. Throws what its form would show. */
  parse(item: Item): Item;
  label(item: Item): string;
}

const nameOf = ({ name }: { name: string }): string => name;
const withName = <Item extends { name: string }>(item: Item): Item => ({ ...item, name: parseName(item.name) });

const RULES: { [Each in Part]: Rule<Items[Each]> } = {
  contacts: { parse: parseContact, label: ({ name, address }) => name.trim() || address },
  endpoints: { parse: (endpoint) => ({ ...endpoint, url: parseEndpoint(endpoint) }), label: nameOf },
  accounts: { parse: withName, label: ({ name, address }) => name.trim() || address },
  settings: {
    parse(setting) {
      if (!isOffered(setting)) throw badValue();
      return setting;
    },
    label: ({ name, value }) => `${name}: ${value}`,
  },
  contracts: {
    parse(contract) {
      const { fileName, source } = contractFileOf(contract);
      return { ...contract, fileName, source };
    },
    label: ({ fileName }) => fileName,
  },
  // A shared host such as `github.io` stays: its own page can be blocked from a request, and that covers no neighbour.
  blocked: { parse: (host) => parseHost(within(MAX_HOST_LENGTH, host)), label: (host) => host },
  hidden: { parse: (asset) => asset, label: ({ address }) => address },
  tokens: { parse: (choice) => choice, label: ({ address }) => address },
};

/**
 * Holds every entry to the rules for typed input. One that breaks them is left out and named, because the wallet itself
 * can hold such an entry, and it must not cost the rest. Only a page has a `loadContract`.
 */
export async function checkContents(
  given: Contents,
  loadContract?: (file: ContractFile) => Promise<unknown>,
): Promise<Backup> {
  const contents = contentsFrom(() => []);
  const leftOut: LeftOut[] = [];
  const furtherChecks: { [Each in Part]?: (item: Items[Each]) => Promise<unknown> | undefined } = {
    contracts: (contract) => loadContract?.(contractFileOf(contract)),
  };

  async function checkPart<Each extends Part>(part: Each): Promise<void> {
    const { parse, label } = RULES[part];
    const keys = new Set<string>();
    for (const entry of given[part]) {
      try {
        const item = parse(entry);
        // The background parses it once more, and must arrive at what the preview showed.
        if (JSON.stringify(parse(item)) !== JSON.stringify(item)) throw badValue();
        const key = keyOf(part, item);
        if (keys.has(key)) throw new LoupeError('backup-value', msg('backup.repeated'));
        await furtherChecks[part]?.(item);
        keys.add(key);
        contents[part].push(item);
      } catch (error) {
        if (!(error instanceof LoupeError)) throw error;
        leftOut.push({ label: asLabel(label(entry)), reason: error.text });
      }
    }
  }

  for (const part of PARTS) await checkPart(part);
  return { contents, leftOut };
}
