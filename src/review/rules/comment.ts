import { appearanceOf } from '../../tokens';
import { ONE_COIN } from '../../ton';
import { instructionOf, type Leg } from '../legs';
import { tokenOutflow } from '../outflows';
import { coinsIn, isStranger, type Scene, sum } from '../scene';
import type { TransferRule } from './rule';
import { text } from './text';

// Beginnings of words; one that ends in a space must be the whole word.
const PROMISES = [
  'receiv|reciev|claim|reward|airdrop|air drop|bonus|refund|cashback|prize|your payout |winnings |you won |you win ',
  'you get |you will get |giveaway|incoming |credited ',
  'получи|получен|получае|наград|вознагражд|возврат|бонус|выигр|зачисл|начисл|приз |призы ',
  'кешбэк|кэшбэк|кешбек|кэшбек|аирдроп|эирдроп|эйрдроп|забери|забрать ',
].flatMap((words) => words.split('|'));
// "+1,000 USDT", but not a telephone number or a sum.
const INCOMING_AMOUNT = /(?:^|[\s(:])\+ ?\$?\d[\d ,.]{0,24}\p{Lu}{3}/u;

function promisesGain(comment: string, promises: string[]): boolean {
  const words = ` ${appearanceOf(comment)} `;
  return INCOMING_AMOUNT.test(comment) || promises.some((promise) => words.includes(promise));
}

function somethingReturns(scene: Scene, leaving: Leg[]): boolean {
  const { jettonWallets, nfts } = scene.evidence;
  const received = leaving.flatMap(({ index }) => scene.received[index] ?? []);
  const bringsToken = received.some(({ asset, amount }) => {
    const claim =
      asset.kind === 'jetton' ? jettonWallets[asset.wallet] : asset.kind === 'nft' ? nfts[asset.address] : undefined;
    return amount > 0n && claim !== undefined && claim.verdict !== 'failed';
  });
  // Change from the attached value is not a return.
  return bringsToken || coinsIn(received) > sum(leaving.map(({ amount }) => amount));
}

export const misleadingComment: TransferRule = {
  id: 'misleading-comment',
  level: 'danger',
  check(scene) {
    // In the send form the words are the user's own.
    if (scene.requester.via === 'wallet' || !scene.evidence.complete) return undefined;
    const promises = PROMISES.map((word) => ` ${appearanceOf(word)}${word.endsWith(' ') ? ' ' : ''}`);
    const promised = scene.allLegs
      .map(instructionOf)
      .some((said) => said.kind === 'comment' && !said.readWith && promisesGain(said.text, promises));
    const leaving = scene.legs.filter((leg) => {
      const token = tokenOutflow(scene, leg);
      return token ? !token.to || isStranger(scene, leg, token.to) : leg.amount > 0n && isStranger(scene, leg, leg.to);
    });
    if (!promised || leaving.length === 0) return undefined;
    // A trinket that one message brings excuses the gas of the others, and nothing more.
    const costly = leaving.filter((leg) => tokenOutflow(scene, leg) || leg.amount >= ONE_COIN);
    const isPaidBack = somethingReturns(scene, leaving) && costly.every((leg) => somethingReturns(scene, [leg]));
    return isPaidBack ? undefined : { text: text.misleadingComment };
  },
};
