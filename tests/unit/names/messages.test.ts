import { standInForDns } from '../../contracts/names';
import { messageTests } from '../../support/names/message-tests';

messageTests(standInForDns);
