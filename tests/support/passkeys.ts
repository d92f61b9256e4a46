import type { BrowserContext, Page } from 'playwright-core';

/** As a page hands one to the background. Each `byte` gives another. */
export const passkeyOf = (byte: number) => ({
  credential: { id: Buffer.alloc(16, byte).toString('base64'), transports: ['internal'] },
  secret: Buffer.alloc(32, byte + 100).toString('base64'),
});

/** Chromium's virtual authenticator. It serves one tab, through its navigations, and ends with it. */
export async function addAuthenticator(context: BrowserContext, page: Page, options: object = {}) {
  const cdp = await context.newCDPSession(page);
  await cdp.send('WebAuthn.enable');
  const device = await cdp.send('WebAuthn.addVirtualAuthenticator', {
    options: {
      protocol: 'ctap2',
      ctap2Version: 'ctap2_1',
      transport: 'internal',
      hasResidentKey: true,
      hasUserVerification: true,
      isUserVerified: true,
      hasPrf: true,
      ...options,
    },
  });
  return {
    credentials: async () => (await cdp.send('WebAuthn.getCredentials', device)).credentials,
    /** It then signs, but has no PRF: Chromium does not export that key with a credential. */
    adopt: (credential) => cdp.send('WebAuthn.addCredential', { ...device, credential }),
    forgetAll: () => cdp.send('WebAuthn.clearCredentials', device),
    verifies: (isUserVerified: boolean) => cdp.send('WebAuthn.setUserVerified', { ...device, isUserVerified }),
    /** It answers, with the flag that says that the user was not verified. */
    skipsVerifying: (isBadUV: boolean) => cdp.send('WebAuthn.setResponseOverrideBits', { ...device, isBadUV }),
    /** With `false` a prompt stays open. */
    isTouched: (enabled: boolean) => cdp.send('WebAuthn.setAutomaticPresenceSimulation', { ...device, enabled }),
  };
}
