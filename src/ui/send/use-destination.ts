import { skipToken, type UseQueryOptions, useQuery } from '@tanstack/react-query';
import { useEffect, useMemo, useState } from 'react';
import { errorText, type Text } from '../../i18n';
import { type Destination, destinationOf } from '../../send';
import { type Network, parseRecipient, type Recipient } from '../../ton';
import { indexerOf } from '../chain-data';

export type Lookup =
  | { state: 'unreadable'; problem: Text }
  | { state: 'resolving' }
  | { state: 'unresolved'; problem: Text }
  | { state: 'found'; destination: Destination };

// "@ali" is a name on the way to "@alice", and each lookup may hold up tonapi for seconds.
const TYPING_PAUSE_MS = 600;
const RESOLVED_FOR_MS = 300_000;

export function destinationQuery(recipient: Recipient | undefined, network: Network): UseQueryOptions<Destination> {
  return {
    queryKey: ['destination', network, recipient && ('name' in recipient ? recipient.name : recipient.given)],
    queryFn: recipient
      ? () => destinationOf(recipient, network, (name) => indexerOf(network).resolveName(name))
      : skipToken,
    staleTime: RESOLVED_FOR_MS,
  };
}

function read(typed: string): { recipient?: Recipient; problem?: Text } {
  try {
    return { recipient: parseRecipient(typed) };
  } catch (error) {
    return { problem: errorText(error) };
  }
}

export function useDestination(typed: string, network: Network): Lookup {
  const { recipient, problem } = useMemo(() => read(typed), [typed]);
  const [settled, setSettled] = useState(typed);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(typed), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typed]);
  const enabled = recipient !== undefined && (settled === typed || !('name' in recipient));
  const { data, error } = useQuery({ ...destinationQuery(recipient, network), enabled });
  if (problem) return { state: 'unreadable', problem };
  if (data) return { state: 'found', destination: data };
  return error ? { state: 'unresolved', problem: errorText(error) } : { state: 'resolving' };
}
