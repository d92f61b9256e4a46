import * as v from 'valibot';
import { NetworkSchema, RawAddressSchema } from '../storage';

export const TokenChoiceSchema = v.object({
  network: NetworkSchema,
  address: RawAddressSchema,
  kind: v.picklist(['added', 'pinned']),
});

/** That the user has added or pinned a token, for all accounts on its network. It says nothing of the token itself. */
export type TokenChoice = v.InferOutput<typeof TokenChoiceSchema>;

export const choiceKey = ({ network, address, kind }: TokenChoice): string => `${kind} ${network}/${address}`;
