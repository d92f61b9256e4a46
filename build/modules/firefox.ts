import { defineWxtModule } from 'wxt/modules';

/** What only Firefox's manifest needs. */
export default defineWxtModule((wxt) => {
  wxt.hook('config:resolved', ({ config }) => {
    if (config.browser !== 'firefox') return;
    config.manifest.browser_specific_settings = {
      gecko: {
        id: '{7b0f6c0e-52d4-4d0b-9a3e-6c1f0b8e41a7}',
        // Content scripts can run in the page's world from 128, and the data declaration is shown from 140.
        strict_min_version: '140.0',
        // Addresses and transactions go to the chain's services. Nothing goes to Loupe's authors.
        data_collection_permissions: { required: ['financialAndPaymentInfo'] },
      },
    };
  });
});
