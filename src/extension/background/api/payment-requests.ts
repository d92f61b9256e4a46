import { LoupeError, msg } from '../../../i18n';
import type { RequestsApi } from '../../api/requests-api';
import type { AccountStore } from '../account-store';
import type { Core } from '../core';

const MAX_REQUESTS = 100;

export function paymentRequestsApi({ records, accountOf }: Core, { checkOwner }: AccountStore): RequestsApi {
  return {
    paymentRequests: async (accountId) =>
      (await records.paymentRequests.read()).filter((request) => request.accountId === accountId).toReversed(),

    async savePaymentRequest(request) {
      await checkOwner();
      if (!(await accountOf(request.accountId))) throw new LoupeError('no-account', msg('background.noSuchAccount'));
      await records.paymentRequests.update((all) => {
        const at = all.findIndex(({ id }) => id === request.id);
        if (at >= 0) return all[at]?.paid ? all : all.with(at, request);
        // The oldest that has been paid makes room, since Activity has its payment.
        const spare = all.length < MAX_REQUESTS ? undefined : all.find(({ paid }) => paid);
        if (all.length >= MAX_REQUESTS && !spare)
          throw new LoupeError('requests-full', msg('history.tooManyRequests', { count: MAX_REQUESTS }));
        return [...all.filter((other) => other !== spare), request];
      });
    },

    async removePaymentRequest(id) {
      await checkOwner();
      await records.paymentRequests.update((all) => all.filter((request) => request.id !== id));
    },
  };
}
