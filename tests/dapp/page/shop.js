import { say, showHoldings, showLink, showOffers } from './view.js';

const BRIDGE_URL = 'https://bridge.tonapi.io/bridge';
const POLL_MS = 500;
const LANDING_MS = 60_000;
// The page reports outcomes itself.
const QUIETLY = { modals: [], notifications: [] };

const ui = new window.TON_CONNECT_UI.TonConnectUI({
  manifestUrl: `${location.origin}/tonconnect-manifest.json`,
  buttonRootId: 'connect',
});

async function api(path, body) {
  const response = await fetch(`/api/${path}`, body && { method: 'POST', body: JSON.stringify(body) });
  const reply = await response.json();
  if (!response.ok) throw new Error(reply.error);
  return reply;
}

const pause = () => new Promise((resolve) => setTimeout(resolve, POLL_MS));
const challenge = async () => ({ tonProof: (await api('challenge')).payload });
const refresh = async () => showHoldings(await api(`holdings?owner=${ui.account?.address ?? ''}`));

function complain(error) {
  const declined = error instanceof window.TON_CONNECT_UI.UserRejectsError;
  say('bad', declined ? 'You declined. Nothing was signed.' : error.message);
}

/** What the shop's server makes of each method's result. */
const FOLLOW_UPS = {
  async sendTransaction({ boc }) {
    const deadline = Date.now() + LANDING_MS;
    while (!(await api('landed', { boc })).landed) {
      if (Date.now() > deadline) throw new Error('It was signed, but is not on the chain.');
      await pause();
    }
    return 'it is on the chain.';
  },
  async signMessage({ internalBoc }) {
    await api('relay', { internalBoc });
    return 'the shop relayed it, and it is on the chain.';
  },
  async signData(result) {
    await api('signed-data', { account: ui.account, result });
    return 'the server verified the signature.';
  },
};

async function take(id) {
  if (!ui.connected) return ui.openModal();
  const { method, title, request } = await api(`offers/${id}`, { owner: ui.account.address });
  say('busy', `${title}: waiting for your wallet…`);
  const outcome = await FOLLOW_UPS[method](await ui[method](request, QUIETLY));
  await refresh();
  say('good', `${title}: ${outcome}`);
}

async function makeLink(embeddedRequest) {
  if (ui.connected) await ui.disconnect();
  showLink(ui.connector.connect([{ bridgeUrl: BRIDGE_URL }], { request: await challenge(), embeddedRequest }));
}

async function renewChallenge() {
  ui.setConnectRequestParameters({ state: 'loading' });
  ui.setConnectRequestParameters({ state: 'ready', value: await challenge() });
}

async function greet(wallet) {
  await refresh();
  if (!wallet) {
    await renewChallenge();
    return say('good', 'Disconnected.');
  }
  showLink();
  // A restored session brings no new proof.
  const proof = wallet.connectItems?.tonProof?.proof;
  if (!proof) return;
  await api('proof', { account: wallet.account, proof });
  say('good', 'Signed in: the server verified your ton_proof.');
  const embedded = wallet.embeddedResponse;
  if (embedded?.ok) say('good', `Signed in and paid: ${await FOLLOW_UPS.sendTransaction(embedded.result)}`);
  else if (embedded) say('bad', `Signed in, but not paid: ${embedded.error.message}`);
}

const BUTTONS = {
  'by-link': () => makeLink(),
  async embedded() {
    const { method, request } = await api('offers/coins', {});
    await makeLink({ method, request });
  },
  disconnect: async () => (ui.connected ? ui.disconnect() : say('bad', 'No wallet is connected.')),
};

document.addEventListener('click', ({ target }) => {
  const button = target.closest('main button');
  if (!button) return;
  say('busy', '');
  (button.dataset.offer ? take(button.dataset.offer) : BUTTONS[button.id]()).catch(complain);
});
ui.onStatusChange((wallet) => greet(wallet).catch(complain), complain);

await renewChallenge();
const { methods, tricks } = await api('offers');
showOffers('methods', methods, (offer) => offer.method);
showOffers('tricks', tricks, (offer) => offer.finding);
while (true) {
  await refresh().catch(complain);
  await pause();
}
