import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { injectBridge } from '../src/extension/content/bridge';

export default defineUnlistedScript({ globalName: false, main: injectBridge });
