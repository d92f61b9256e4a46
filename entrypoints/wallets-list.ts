import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { joinWalletsList } from '../src/extension/content/wallets-list';

export default defineUnlistedScript({ globalName: false, main: joinWalletsList });
