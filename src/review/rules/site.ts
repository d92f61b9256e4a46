import { msg } from '../../i18n';
import { askingHost, pageOf } from '../../wallet';
import { hostOf } from '../facts/site';
import type { RequestRule } from './rule';

export const lookalikeSite: RequestRule = {
  id: 'lookalike-site',
  advice: msg('advice.leaveSite'),
  check({ requester, evidence: { site, complete } }) {
    if (requester.via === 'wallet') return undefined;
    if (!site) return complete ? { text: msg('finding.siteUnchecked', { host: askingHost(requester) }) } : undefined;
    if (!site.lookalike) return undefined;
    const { host, site: original, connected } = site.lookalike;
    return { text: msg(connected ? 'finding.likeConnectedSite' : 'finding.likeKnownSite', { host, original }) };
  },
};

export const originMismatch: RequestRule = {
  id: 'origin-mismatch',
  advice: msg('advice.leaveSite'),
  check({ requester, evidence: { site } }) {
    if (requester.via === 'wallet' || !site?.impersonates) return undefined;
    const page = pageOf(requester);
    const hosts = { real: hostOf(page ?? requester.manifest.source), claimed: hostOf(requester.manifest.url) };
    return {
      text: msg(requester.via === 'link' && page ? 'finding.linkClickedElsewhere' : 'finding.originMismatch', hosts),
    };
  },
};

export const originUnverified: RequestRule = {
  id: 'origin-unverified',
  check({ requester, evidence: { site } }) {
    if (requester.via !== 'link' || site?.impersonates) return undefined;
    const { url, source } = requester.manifest;
    return {
      text: site?.manifestElsewhere
        ? msg('finding.manifestElsewhere', { host: hostOf(url), keeper: hostOf(source) })
        : msg('finding.originUnverified', { host: hostOf(url) }),
    };
  },
};

export const signsForAnotherSite: RequestRule = {
  id: 'signs-for-another-site',
  check({ requester, evidence: { site } }) {
    if (requester.via === 'wallet' || !site?.signsInElsewhere) return undefined;
    return { text: msg('finding.signsForAnotherSite', { host: askingHost(requester), other: site.signsInElsewhere }) };
  },
};
