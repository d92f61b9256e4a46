import { readFileSync } from 'node:fs';
import { Address, Cell, fromNano, loadMessage, loadMessageRelaxed, toNano } from '@ton/core';
import { content, type Devnet, json } from '../devnet';
import { answersTo, normalizedHash, phasesOf } from '../devnet/chain/transactions';
import { dispatch, found, type Routes } from '../devnet/http';
import { gemPictureUrl } from '../devnet/web/web';
import { serveClientLibraries } from './bare-pages';
import { openGallery } from './gallery';
import { METHODS } from './methods';
import { createSignIn } from './sign-in';
import { TRICKS } from './tricks';

export const SHOP_URL = 'https://gemshop.example';

const PAGE_FILES = {
  '': ['index.html', 'text/html'],
  'shop.css': ['shop.css', 'text/css'],
  'shop.js': ['shop.js', 'text/javascript'],
  'view.js': ['view.js', 'text/javascript'],
};

async function shopRoutes(devnet: Devnet): Promise<Routes> {
  const gallery = await openGallery(devnet);
  const signIn = createSignIn(new URL(SHOP_URL).host, () => devnet.blockchain.now);
  const offers = [...gallery.offers, ...METHODS, ...TRICKS];

  const balancesOf = async (owner: Address) => ({
    GRAM: fromNano(devnet.balanceOf(owner)),
    USDT: fromNano((await devnet.jettonBalance(devnet.usdtMaster, owner)) * 1000n),
    LENS: fromNano(await devnet.jettonBalance(devnet.jettonMaster, owner)),
  });

  return {
    'GET /api/offers': () => {
      const [methods, tricks] = [METHODS, TRICKS].map((group) => group.map(({ request, ...offer }) => offer));
      return { methods, tricks };
    },
    'GET /api/holdings': async ({ query }) => {
      const owner = query.get('owner') ? Address.parse(query.get('owner')!) : undefined;
      return { gems: await gallery.gems(owner), balances: owner && (await balancesOf(owner)) };
    },
    'POST /api/offers/*': async ({ body }, id) => {
      const { method, title, request } = found(offers.find((offer) => offer.id === id));
      const deadline = method === 'signData' ? {} : { validUntil: devnet.blockchain.now + 300 };
      const owner = body.owner ? Address.parse(body.owner) : devnet.wallet;
      return { method, title, request: { ...deadline, ...(await request({ devnet, owner })) } };
    },

    'GET /api/challenge': () => ({ payload: signIn.challenge() }),
    'POST /api/proof': ({ body }) => signIn.checkProof(body.account, body.proof),
    'POST /api/signed-data': ({ body }) => signIn.checkData(body.account, body.result),

    'POST /api/landed': async ({ body }) => {
      const hash = normalizedHash(loadMessage(Cell.fromBase64(body.boc).beginParse()));
      return { landed: (await devnet.blockchain.traces()).some((root) => answersTo(root, hash)) };
    },
    'POST /api/relay': async ({ body }) => {
      const signed = loadMessageRelaxed(Cell.fromBase64(body.internalBoc).beginParse());
      const delivery = { to: signed.info.dest as Address, body: signed.body, stateInit: signed.init ?? undefined };
      const run = await devnet.deliver({ ...delivery, from: devnet.creator.address, value: toNano('0.05') });
      if (phasesOf(run).aborted || run.outMessagesCount === 0) throw new Error('The wallet did not act on it.');
    },
  };
}

/** Puts the demo dApp, its page and its server, at `SHOP_URL` on this devnet. */
export async function serveShop(devnet: Devnet): Promise<void> {
  serveClientLibraries(devnet);
  for (const [path, [file, type]] of Object.entries(PAGE_FILES)) {
    const text = readFileSync(new URL(`page/${file}`, import.meta.url));
    devnet.serve(`${SHOP_URL}/${path}`, content(`${type}; charset=utf-8`, text));
  }
  const manifest = { url: SHOP_URL, name: 'Gem Shop', iconUrl: gemPictureUrl(0) };
  devnet.serve(`${SHOP_URL}/tonconnect-manifest.json`, json(manifest));
  const routes = await shopRoutes(devnet);
  devnet.serve(`${SHOP_URL}/api/*`, (request) =>
    dispatch(routes, request).then(
      (result) => json(result ?? {}),
      (error) => json({ error: error.message }, error.status ?? 400),
    ),
  );
}
