import { Address, Cell } from '@ton/core';
import { describe, expect, test } from 'vitest';
import { decryptComment, encryptComment } from '../../src/keys/comment-cipher';
import { encryptedCommentBody } from '../../src/ton';
import { commentIn } from '../devnet/tonapi/bodies';
import { data } from './data';

const bytes = (hex: string) => Buffer.from(hex, 'hex');
const { vectors } = data('encrypted-comments.json');

describe.each(vectors.map((vector, at) => [at, vector]))('vector %i', (_, vector) => {
  const sender = Address.parse(vector.salt).toRawString();

  test('is encrypted to the same cell', () => {
    const encrypted = encryptComment(
      bytes(vector.senderSeed),
      bytes(vector.recipientPublicKey),
      sender,
      vector.text,
      (length) => {
        expect(length).toBe(vector.prefix.length / 2);
        return bytes(vector.prefix);
      },
    );
    expect(encryptedCommentBody(encrypted).hash().toString('hex')).toBe(vector.hash);
  });

  test('is decrypted by its recipient and by its sender', () => {
    const encrypted = bytes(commentIn(Cell.fromBase64(vector.boc))!.encrypted_comment!.cipher_text);
    for (const seed of [vector.recipientSeed, vector.senderSeed])
      expect(decryptComment(bytes(seed), sender, encrypted)).toBe(vector.text);
  });
});
