import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { catchOpenedLinks } from '../src/extension/content/opened-links';
import { joinWalletsLists } from '../src/extension/content/wallets-list';

export default defineUnlistedScript({
  globalName: false,
  main() {
    joinWalletsLists();
    catchOpenedLinks();
  },
});
