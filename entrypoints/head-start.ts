import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { takeHeadStart } from '../src/extension/platform';

export default defineUnlistedScript({ globalName: false, main: takeHeadStart });
