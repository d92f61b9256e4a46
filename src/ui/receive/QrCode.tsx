import type { ReactNode } from 'react';
import { encode } from 'uqr';

const QUIET_ZONE = 4;

/** Dark on light in both themes, as scanners expect. Without a value, an empty frame of the same size. */
export function QrCode({ value, label }: { value?: string; label: string }): ReactNode {
  if (!value) return <span className="qr-code qr-code-empty" />;
  const { data, size } = encode(value, { ecc: 'M', border: QUIET_ZONE });
  const modules = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : ''))).join('');
  return (
    <svg className="qr-code" viewBox={`0 0 ${size} ${size}`} shapeRendering="crispEdges" role="img" aria-label={label}>
      <path d={modules} />
    </svg>
  );
}
