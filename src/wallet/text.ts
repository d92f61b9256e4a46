import type { TextTable } from '../language';

export const text = {
  watchOnly: {
    en: 'This account is watch-only: Loupe has no key for it.',
    ru: 'Этот счёт только для просмотра: у Loupe нет его ключа.',
  },
  frozen: { en: 'This account is frozen for unpaid storage fees.', ru: 'Счёт заморожен из-за неоплаченного хранения.' },
  noWalletData: { en: 'The service did not return the wallet’s state.', ru: 'Сервис не вернул состояние кошелька.' },
  needsV5: {
    en: 'Only a v5r1 wallet can sign a message for a site to submit.',
    ru: 'Подписать сообщение для отправки сайтом может только кошелёк v5r1.',
  },
  noSpenders: { en: 'This wallet version has no plugins.', ru: 'У этой версии кошелька нет плагинов.' },
} satisfies TextTable;
