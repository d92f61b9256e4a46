import { historyAddsUp } from '../support/history/adds-up';
import { installTonstakers } from './real-contracts';
import { realExchange } from './real-exchange';

historyAddsUp({ dedust: realExchange, tonstakers: installTonstakers }, 8);
