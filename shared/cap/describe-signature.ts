import type { Signature } from './imported';

export function describeSignature(signature: Signature): string {
  switch (signature.state) {
    case 'none':
      return 'Not signed. Nothing shows who wrote it.';
    case 'broken':
      return `Signature broken. ${signature.reason}`;
    case 'intact':
      return (
        `Signature intact. It matches the key that came with it${signature.signer ? `, named ${signature.signer}` : ''}. ` +
        'That does not show that the signer is to be trusted.'
      );
  }
}
