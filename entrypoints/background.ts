import { defineBackground } from 'wxt/utils/define-background';
import { startBackground } from '../src/extension/background';
import { browserHost, listen } from '../src/extension/platform';

export default defineBackground(() => listen(startBackground(browserHost())));
