import { describe, expect, it } from 'vitest';
import { connectRequest, nowSeconds, payment, readSigned, rpc } from '../../../support/requests';
import { SITE, useRig } from './rig';

describe.each([
  ['ahead', -600],
  ['behind', 600],
])('with the computer’s clock 10 minutes %s', (_, offset) => {
  const rig = useRig();
  const serviceTime = () => nowSeconds() + offset;
  const pay = (valid_until?: number) => rpc('sendTransaction', { ...payment(rig.devnet), valid_until });
  const open = () => {
    rig.devnet.setClockOffset(offset);
    return rig.open();
  };

  it('a transfer expires 300 s after approval by the services’ time, and lands', async () => {
    const user = open();
    const reply = (await user.connectPage()).send(pay());
    const earliest = serviceTime();
    await user.approve();
    const { validUntil } = readSigned((await reply).result);
    expect(validUntil).toBeGreaterThanOrEqual(earliest + 299);
    expect(validUntil).toBeLessThanOrEqual(serviceTime() + 300);
    expect(await user.settled()).toMatchObject({ status: 'confirmed' });
  });

  it('valid_until is judged by the services’ time', async () => {
    const user = open();
    const page = await user.connectPage();
    expect(await page.send(pay(serviceTime() - 60))).toMatchObject({ error: { code: 1 } });
    const deadline = serviceTime() + 120;
    const reply = page.send(pay(deadline));
    await user.approve();
    expect(readSigned((await reply).result).validUntil).toBe(deadline);
  });

  it('the user’s own order leaves the queue unsigned at its deadline, and they are told', async () => {
    const { wallet, accountId, queued, told } = open();
    const to = rig.devnet.friend.address.toRawString();
    const messages = [{ to, givenAddress: to, bounce: false, amount: 1n }];
    await wallet.requestTransfer(accountId, { messages, validUntil: serviceTime() + 120 });
    rig.devnet.setClockOffset(offset + 121);
    await queued(0);
    expect(await told()).toMatchObject([{ text: { id: 'approvals.expiredOwn' } }]);
    expect(await wallet.outbox(accountId)).toEqual([]);
  });

  it('a proof carries the services’ time', async () => {
    const user = open();
    const reply = user.frame(SITE).call('connect', 2, connectRequest(SITE, 'nonce'));
    await user.approve();
    expect(Math.abs((await reply).payload.items[1].proof.timestamp - serviceTime())).toBeLessThan(60);
  });
});

describe('with `Date` headers a day ahead', () => {
  const rig = useRig();

  it('a transfer with a deadline is not taken for expired, lives 300 s, and is confirmed', async () => {
    const date = () => new Date(Date.now() + 86_400_000).toUTCString();
    rig.devnet.intercept(async (_, real) =>
      real().then((reply) => ({ ...reply, headers: { ...reply.headers, date: date() } })),
    );
    const user = rig.open();
    const request = { ...payment(rig.devnet), valid_until: nowSeconds() + 3_600 };
    const reply = (await user.connectPage()).send(rpc('sendTransaction', request));
    await user.approve();
    expect(readSigned((await reply).result).validUntil).toBeLessThanOrEqual(nowSeconds() + 300);
    expect(await user.settled()).toMatchObject({ status: 'confirmed' });
  });
});
