import { choiceKey, type TokenChoice } from '../../../portfolio/token-choices';
import type { TokensApi } from '../../api/tokens-api';
import type { Core } from '../core';

export function tokensApi({ records: { tokens } }: Core): TokensApi {
  async function choose(choice: TokenChoice): Promise<void> {
    await tokens.update((all) => (all.map(choiceKey).includes(choiceKey(choice)) ? all : [...all, choice]));
  }

  async function forget(...choices: TokenChoice[]): Promise<void> {
    const keys = choices.map(choiceKey);
    await tokens.update((all) => {
      const left = all.filter((choice) => !keys.includes(choiceKey(choice)));
      return left.length === all.length ? all : left;
    });
  }

  return {
    tokenChoices: tokens.read,
    setTokenAdded(network, address, added) {
      const choice: TokenChoice = { network, address, kind: 'added' };
      return added ? choose(choice) : forget(choice, { ...choice, kind: 'pinned' });
    },
    setTokenPinned: (network, address, pinned) => (pinned ? choose : forget)({ network, address, kind: 'pinned' }),
  };
}
