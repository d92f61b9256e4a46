import { LoupeError, msg } from '../i18n';
import { isWithin } from '../registry';
import { askingHost, type SiteRequester } from '../wallet';
import { isLoopback } from '../web';
import { signingHost } from './domain';

/** A host without its port, final dot or capitals. On this computer the port stays: there it tells apps apart. */
function nameOf(host: string): { name: string; port: string } {
  const url = `https://${host}`;
  if (!URL.canParse(url)) return { name: host, port: '' };
  const parsed = new URL(url);
  return { name: parsed.hostname.replace(/\.+$/, ''), port: isLoopback(parsed) ? parsed.port : '' };
}

/** Nobody takes `www` for a site of its own. */
const withoutWww = (name: string): string => name.replace(/^www\./, '');

/** Equal for entries that are the same block. */
export function blockKey(host: string): string {
  const { name, port } = nameOf(host);
  return `${withoutWww(name)} ${port}`;
}

/** Whether one owner has both. Under `github.io` or `co.uk`, each name has another. */
async function owns(parent: string, name: string): Promise<boolean> {
  if (name === parent) return true;
  if (!isWithin(name, parent)) return false;
  const { getDomain } = await import('tldts');
  return isWithin(parent, getDomain(name, { allowPrivateDomains: true, extractHostname: false }) ?? name);
}

/** The entry that blocks one of these hosts: itself, or a name that it is under. */
export async function blockOn(blockedHosts: string[], hosts: string[]): Promise<string | undefined> {
  const asking = hosts.map(nameOf);
  for (const entry of blockedHosts) {
    const blocked = nameOf(entry);
    for (const { name, port } of asking) {
      if (blocked.port !== '' && blocked.port !== port) continue;
      if ((await owns(blocked.name, name)) || (await owns(withoutWww(blocked.name), name))) return entry;
    }
  }
  return undefined;
}

/** An opaque origin has no host. */
export function hostsOf(origins: (string | undefined)[]): string[] {
  return origins.flatMap((origin) => (origin && URL.canParse(origin) && new URL(origin).host) || []);
}

/** Every host that a request comes from or speaks for. `frames` are the origins of the pages around its page. */
export function hostsBehind(requester: SiteRequester, frames: string[] = []): string[] {
  if (requester.via === 'page') return hostsOf([requester.origin, requester.embeddedIn, ...frames]);
  const asIfPasted = askingHost({ via: 'link', manifest: requester.manifest });
  return [...hostsOf([requester.clickedOn, ...frames]), asIfPasted, signingHost(requester)];
}

/** A block never covers the neighbours on a shared host, so blocking the host itself would only seem to. */
export async function checkNotShared(host: string): Promise<void> {
  const { parse } = await import('tldts');
  const { domain, isIcann, isPrivate } = parse(host, { allowPrivateDomains: true });
  if (!domain && (isIcann || isPrivate)) throw new LoupeError('host-shared', msg('ui.sites.sharedHost', { host }));
}
