import { standInForDedust } from '../../contracts/trading/dedust';
import { standInForTonstakers } from '../../contracts/trading/tonstakers';
import { historyAddsUp } from '../../support/history/adds-up';

historyAddsUp({ dedust: standInForDedust, tonstakers: standInForTonstakers }, 3);
