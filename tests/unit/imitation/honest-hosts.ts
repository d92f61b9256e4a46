/** Model-labelled: TON services and common sites, then invented honest hosts that lie close to well-known ones. */
export const HONEST_HOSTS = `
  tonviewer.com tonscan.org tonapi.io toncenter.com tonhub.com tonwhales.com ton.app ton.vote ton.fun ton.place dton.io
  tonraffles.app tonstarter.com tonplay.io tonpunks.org tonnames.org tonstat.com
  tonradar.app tonbox.app tonup.io disintar.io notcoin.org notpx.app catizen.ai hamsterkombat.io major.bot jvault.xyz
  rainbow.ag moki.ag portals-market.com mrkt.land stickerdom.store telegram.org web.telegram.org t.me ton-connect.github.io
  google.com github.com gitlab.com wikipedia.org amazon.com apple.com microsoft.com youtube.com reddit.com x.com
  stripe.com paypal.com wise.com shopify.com ebay.com etsy.com steampowered.com twitch.tv discord.com medium.com
  yandex.ru ozon.ru avito.ru vk.com baidu.com taobao.com naver.com digikala.com mercadolibre.com.ar rakuten.co.jp
  opensea.io blur.io magiceden.io rarible.com uniswap.org sushi.com pancakeswap.finance curve.fi aave.com lido.fi
  1inch.io jup.ag raydium.io metamask.io phantom.app trustwallet.com ledger.com trezor.io walletconnect.com
  coingecko.com coinmarketcap.com dexscreener.com defillama.com etherscan.io ethereum.org solana.com tron.network
  boston.com bostonfire.org stonks.fund piston.fi ton.fi gemstones.io gems.io getgames.io
  forgetme.io fragrance.com fragments-of-time.art defragment.dev brainstorm.gg storm-chasers.org thunderstorm.tg
  torchlight.games rhinoceros.org blumenladen.de tethered-drones.com stakeholder.org sawdust.io dust.io
  finance.yahoo.com moon-finance.io finance.com best-swap.coffee swap.io wallet.com my-wallet.app coffee.shop diamonds.example marketplace.ws bitgo.com coinbit.example
  münchen.de пример.рф 例え.jp españa.es localhost app.localhost 192.168.1.10
`
  .trim()
  .split(/\s+/);
