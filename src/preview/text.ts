import type { Text, TextTable } from '../i18n';
import { COIN } from '../ton';

export const text = {
  success: { en: 'Done', ru: 'Выполнено' },
  credited: { en: 'Credited; no code ran', ru: 'Зачислено, код не выполнялся' },
  notDeployed: { en: 'There is no contract at this address', ru: 'По этому адресу нет контракта' },
  frozen: { en: 'The account is frozen', ru: 'Аккаунт заморожен' },
  noGas: {
    en: `Too little ${COIN} was attached for the contract to run`,
    ru: `Приложено слишком мало ${COIN}, чтобы запустить контракт`,
  },
  aborted: { en: 'The network cancelled the transaction', ru: 'Сеть отменила транзакцию' },
  skippedActions: {
    en: `The contract could not send a message, most likely for lack of ${COIN}`,
    ru: `Контракт не смог отправить сообщение, скорее всего из-за нехватки ${COIN}`,
  },
  messageSkipped: {
    en: 'The wallet skips the message: its balance does not cover the amount and the fee',
    ru: 'Кошелёк пропускает сообщение: баланса не хватает на сумму и комиссию',
  },
  walletCannotPay: {
    en: `The wallet has too little ${COIN} to pay the fee`,
    ru: `На кошельке слишком мало ${COIN} для оплаты комиссии`,
  },
  notInTrace: { en: 'The wallet did not run the request', ru: 'Кошелёк не выполнил запрос' },
  refusedWith: (code: number) => ({
    en: `The contract refused the message (code ${code})`,
    ru: `Контракт отклонил сообщение (код ${code})`,
  }),
  withCode: (words: Text, code: number) => ({ en: `${words.en} (code ${code})`, ru: `${words.ru} (код ${code})` }),

  emulatorFailed: (detail: string) => ({
    en: `The emulator on this device failed: ${detail}`,
    ru: `Сбой эмулятора на этом устройстве: ${detail}`,
  }),
  emulatorStopped: { en: 'The emulator on this device has stopped.', ru: 'Эмулятор на этом устройстве остановлен.' },
  tooSlow: {
    en: 'The run on this device did not finish in time.',
    ru: 'Расчёт на этом устройстве не завершился вовремя.',
  },
  newerConfig: (version: number) => ({
    en: `The network follows newer rules (version ${version}) than the emulator in this release of Loupe.`,
    ru: `Сеть работает по более новым правилам (версия ${version}), чем эмулятор в этом выпуске Loupe.`,
  }),
} satisfies TextTable;
