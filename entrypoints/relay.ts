import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { startRelay } from '../src/extension/content/relay';

export default defineUnlistedScript({ globalName: false, main: startRelay });
