import { type Boc, type RawAddress, toBoc } from '../ton';
import { callGetter, type GetMethods } from './get-method';

export interface NftData {
  initialized: boolean;
  index: bigint;
  /** Only what the item claims: see `nftAddressByIndex`. Absent for an item that stands alone. */
  collection?: RawAddress;
  owner?: RawAddress;
  /** The item's own part of its metadata. */
  content?: Boc;
}

export interface CollectionData {
  nextIndex: bigint;
  content: Boc;
  owner?: RawAddress;
}

export interface Royalty {
  numerator: bigint;
  denominator: bigint;
  recipient?: RawAddress;
}

export function nftData(chain: GetMethods, address: RawAddress): Promise<NftData | undefined> {
  return callGetter(chain, address, 'get_nft_data', [], (stack) => {
    const content = stack.maybeCell(4);
    return {
      initialized: stack.int(0) !== 0n,
      index: stack.int(1),
      collection: stack.maybeAddress(2),
      owner: stack.maybeAddress(3),
      content: content && toBoc(content),
    };
  });
}

export function collectionData(chain: GetMethods, collection: RawAddress): Promise<CollectionData | undefined> {
  return callGetter(chain, collection, 'get_collection_data', [], (stack) => ({
    nextIndex: stack.int(0),
    content: toBoc(stack.cell(1)),
    owner: stack.maybeAddress(2),
  }));
}

export function nftAddressByIndex(
  chain: GetMethods,
  collection: RawAddress,
  index: bigint,
): Promise<RawAddress | undefined> {
  return callGetter(chain, collection, 'get_nft_address_by_index', [{ type: 'int', value: index }], (stack) =>
    stack.address(0),
  );
}

/** The item's whole TEP-64 content, as its collection completes it. */
export async function nftContent(chain: GetMethods, { collection, index, content }: NftData): Promise<Boc | undefined> {
  if (!collection || !content) return content;
  return callGetter(
    chain,
    collection,
    'get_nft_content',
    [
      { type: 'int', value: index },
      { type: 'cell', boc: content },
    ],
    (stack) => toBoc(stack.cell(0)),
  );
}

/** TEP-66: of a collection, or of an item that stands alone. */
export function royaltyOf(chain: GetMethods, address: RawAddress): Promise<Royalty | undefined> {
  return callGetter(chain, address, 'royalty_params', [], (stack) => {
    const royalty = { numerator: stack.int(0), denominator: stack.int(1), recipient: stack.maybeAddress(2) };
    return royalty.numerator >= 0n && royalty.denominator > 0n ? royalty : undefined;
  });
}
