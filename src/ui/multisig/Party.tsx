import type { ReactNode } from 'react';
import { friendlyAddress, type Network, type RawAddress } from '../../ton';
import { useKnownAddresses } from '../chain-data';
import { Address } from '../kit';

/** A whole address, under the name that the user has for it. `children` are badges. */
export function Party(props: { address: RawAddress; network: Network; children?: ReactNode }): ReactNode {
  const { address, network, children } = props;
  const name = useKnownAddresses(network).find((known) => known.address === address)?.name;
  return (
    <div className="stack tight">
      {(name !== undefined || children) && (
        <span className="cluster">
          {name !== undefined && (
            <strong>
              <bdi>{name}</bdi>
            </strong>
          )}
          {children}
        </span>
      )}
      <Address value={friendlyAddress(address, network)} />
    </div>
  );
}
