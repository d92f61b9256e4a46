import { type Area, bounded } from '../../storage';
import { sessionArea } from './areas';

let area: Area | undefined;

/** For a page that writes. One for the page, which keeps its writes in order. */
export function boundedSessionArea(): Area {
  area ??= bounded(sessionArea(), 'session');
  return area;
}
