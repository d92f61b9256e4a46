import { LoupeError, msg } from '../i18n';

const HOST_NAME = /^(?:localhost|\[[0-9a-f:]+\]|[a-z0-9_-]+(?:\.[a-z0-9_-]+)+)$/;

/** A site's host as the browser reports it, from a bare name or any address on that site. */
export function parseHost(typed: string): string {
  const bare = typed.replace(/\p{Cf}/gu, '').replace(/^[\s"'<«“(]+|[\s"'>»”),.]+$/g, '');
  // A block covers subdomains anyway.
  const site = bare.replace(/(?<=^|\/\/)\*?\./, '');
  const given = /^[a-z]+:\/\//i.test(site) ? site : `https://${site}`;
  const url = URL.canParse(given) ? new URL(given) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.username || !HOST_NAME.test(url.hostname.replace(/\.$/, ''))) {
    throw new LoupeError('host-form', msg('ui.sites.notHost'));
  }
  return url.host.replace(/\.(?=:|$)/, '');
}
