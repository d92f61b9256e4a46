import { useWindowVirtualizer } from '@tanstack/react-virtual';
import { memo, type ReactNode, useCallback, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { msg } from '../../i18n';
import type { Nft } from '../../portfolio';
import type { RawAddress } from '../../ton';
import { NftPicture, TrustBadge } from '../chain-data';
import { Badge, useT } from '../kit';
import { useRoute } from '../session';

export interface GridSection {
  key: string;
  heading?: ReactNode;
  items: Nft[];
  /** The rest is behind a link in the heading. */
  maxRows?: number;
}

/** While items are being selected. */
export interface Picking {
  selected: ReadonlySet<RawAddress>;
  onPick: (addresses: RawAddress[], selected: boolean) => void;
}

interface GridProps {
  sections: GridSection[];
  picking?: Picking;
}

type Row = { key: string; heading: ReactNode } | { key: string; items: Nft[] };

const GAP = 10;
const CAPTION_HEIGHT = 24;
const HEADING_HEIGHT = 44;
const MIN_COLUMNS = 3;
const TILE_WIDTH = 160;

/** A row grows with its names. Kept beyond a list, so that it comes back at the place where it was left. */
const measuredHeights = new Map<unknown, number>();

function rowsOf({ key, heading, items, maxRows = Number.POSITIVE_INFINITY }: GridSection, columns: number): Row[] {
  const length = Math.min(Math.ceil(items.length / columns), maxRows);
  const tiles = Array.from({ length }, (_, row) => ({
    key: `${key} ${row}`,
    items: items.slice(row * columns, (row + 1) * columns),
  }));
  return heading ? [{ key, heading }, ...tiles] : tiles;
}

/** Only the rows near the viewport exist, and the heights of the rest are estimated, so the length of the list does not matter. */
export function NftGrid(props: GridProps): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const [box, setBox] = useState<{ width: number; top: number }>();
  useLayoutEffect(() => {
    function measure(): void {
      const rect = frame.current?.getBoundingClientRect();
      if (rect) setBox({ width: rect.width, top: rect.top + scrollY });
    }
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(document.body);
    return () => observer.disconnect();
  }, []);
  return <div ref={frame}>{box && <Rows {...props} {...box} />}</div>;
}

function Rows({ sections, picking, width, top }: GridProps & { width: number; top: number }): ReactNode {
  const { path } = useRoute();
  const columns = Math.max(MIN_COLUMNS, Math.floor(width / TILE_WIDTH));
  const tileHeight = Math.ceil((width - GAP * (columns - 1)) / columns) + CAPTION_HEIGHT + GAP;
  const rows = useMemo(() => sections.flatMap((section) => rowsOf(section, columns)), [sections, columns]);
  const leastHeight = (index: number): number =>
    rows[index] && 'heading' in rows[index] ? HEADING_HEIGHT : tileHeight;
  // The virtualizer lays the rows out again only when this function changes.
  const keyOf = useCallback((index: number) => `${rows[index]?.key} ${tileHeight}`, [rows, tileHeight]);
  const virtualizer = useWindowVirtualizer({
    count: rows.length,
    estimateSize: (index) => measuredHeights.get(keyOf(index)) ?? leastHeight(index),
    measureElement(element: HTMLDivElement, _, instance) {
      measuredHeights.set(keyOf(instance.indexFromElement(element)), element.offsetHeight);
      return element.offsetHeight;
    },
    getItemKey: keyOf,
    scrollMargin: top,
    overscan: 3,
  });
  return (
    <div className="nft-grid" style={{ height: virtualizer.getTotalSize() }}>
      {virtualizer.getVirtualItems().map(({ index, start }) => {
        const row = rows[index];
        if (!row) return null;
        const place = { top: start - top, minHeight: leastHeight(index) };
        const measured = { ref: virtualizer.measureElement, 'data-index': index };
        return 'heading' in row ? (
          <div key={row.key} className="nft-heading" {...measured} style={place}>
            {row.heading}
          </div>
        ) : (
          <div
            key={row.key}
            className="nft-row"
            {...measured}
            style={{
              ...place,
              paddingBottom: GAP,
              columnGap: GAP,
              gridTemplateColumns: `repeat(${columns}, minmax(0, 1fr))`,
            }}
          >
            {row.items.map((nft) => (
              <div key={nft.address} className="nft-cell">
                {picking && isSelectable(nft) && <Tick nft={nft} {...picking} />}
                <NftTile nft={nft} from={path} />
              </div>
            ))}
          </div>
        );
      })}
    </div>
  );
}

/** A scam is set aside whatever the user says, so no action of a selection would do anything to it. */
export const isSelectable = ({ trust }: Nft): boolean => trust !== 'scam';

/** Lies over the picture, and leaves the name as the link to the item. */
function Tick({ nft: { address, name }, selected, onPick }: Picking & { nft: Nft }): ReactNode {
  const t = useT();
  return (
    <label className="nft-tick">
      <input
        type="checkbox"
        aria-label={name ?? t(msg('ui.chainData.unnamedNft'))}
        checked={selected.has(address)}
        onChange={(event) => onPick([address], event.target.checked)}
      />
    </label>
  );
}

export const NftTile = memo(function NftTile({ nft, from }: { nft: Nft; from: string }): ReactNode {
  const t = useT();
  return (
    <a className="nft-tile" href={`#/nfts/item/${nft.address}?from=${encodeURIComponent(from)}`}>
      <NftPicture nft={nft} />
      <span className="small truncate">
        <bdi>{nft.name ?? t(msg('ui.chainData.unnamedNft'))}</bdi>
      </span>
      {nft.imitation && <TrustBadge token={nft} />}
      {nft.sale && !nft.imitation && (
        <Badge tone="info" icon="tag">
          {t(msg('ui.nfts.forSale'))}
        </Badge>
      )}
    </a>
  );
});
