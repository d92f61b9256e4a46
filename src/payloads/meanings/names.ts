import { sha256 } from '../../ton';
import type { DnsRecord, Meaning } from '../payload';
import type { Meanings, Values } from '../values';

const CATEGORIES = ['wallet', 'site', 'storage', 'dns_next_resolver'];

function recordOf(value: Values): DnsRecord {
  switch (value.variant) {
    case 'dns_smc_address':
      return { type: 'wallet', address: value.address('address') };
    case 'dns_next_resolver':
      return { type: 'resolver', address: value.address('address') };
    case 'dns_adnl_address':
      return { type: 'site', value: value.hex('id') };
    case 'dns_storage_address':
      return { type: 'storage', value: value.hex('id') };
    default:
      return {
        type: 'text',
        value: value
          .chain()
          .map((chunk) => chunk.text('text'))
          .join(''),
      };
  }
}

function dnsChange(values: Values): Meaning {
  const key = values.hex('key');
  const value = values.maybeRecord('value');
  // Any message from its owner renews a domain; deleting the record that no one has is the customary one.
  if (!value && /^0+$/.test(key)) return { kind: 'dns-renew' };
  const category = CATEGORIES.find((name) => sha256(name).toString('hex') === key) ?? key;
  return { kind: 'dns-change', category, record: value && recordOf(value) };
}

/** TON DNS and Telegram's usernames and numbers. */
export const names: Meanings = {
  delete_dns_record: dnsChange,
  change_dns_record: dnsChange,
  dns_balance_release: () => ({ kind: 'dns-release' }),
  telemint_deploy: (values) => ({ kind: 'auction-bid', name: values.record('msg').text('username') }),
  telemint_deploy_v2: (values) => ({ kind: 'auction-bid', name: values.record('msg').text('token_name') }),
  teleitem_cancel_auction: () => ({ kind: 'auction-cancel' }),
  teleitem_start_auction(values) {
    const config = values.record('auction_config');
    return {
      kind: 'auction-start',
      minBid: config.number('initial_min_bid'),
      maxBid: config.number('max_bid'),
      seconds: Number(config.number('duration')),
      beneficiary: config.maybeAddress('beneficiary_address'),
    };
  },
};
