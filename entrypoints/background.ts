import { defineBackground } from 'wxt/utils/define-background';
import { startBackground } from '../src/background';
import { browserHost, listen } from '../src/platform';

export default defineBackground(() => listen(startBackground(browserHost())));
