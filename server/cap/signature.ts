import { createPublicKey, X509Certificate, type KeyObject } from 'node:crypto';
import type { Element } from '@xmldom/xmldom';
import { SignedXml } from 'xml-crypto';
import type { Signature } from '@shared/cap/imported';
import type { CapFile } from '@shared/cap/read-cap';
import { childElements, UNICODE_LINE_ENDS } from '@shared/cap/xml';
import { subjectName, type SigningKey } from './signing-key';

const DSIG = 'http://www.w3.org/2000/09/xmldsig#';
const MAX_TRANSFORMS = 3;

/** Signs as alerts from IPAWS are signed: enveloped RSA-SHA256 with that one transform. */
export function signCap(xml: string, { privateKey, certificate }: SigningKey): string {
  const signer = new SignedXml({
    privateKey,
    publicCert: certificate,
    signatureAlgorithm: 'http://www.w3.org/2001/04/xmldsig-more#rsa-sha256',
    canonicalizationAlgorithm: 'http://www.w3.org/2001/10/xml-exc-c14n#',
  });
  signer.addReference({
    xpath: '/*',
    isEmptyUri: true,
    transforms: [`${DSIG}enveloped-signature`],
    digestAlgorithm: 'http://www.w3.org/2001/04/xmlenc#sha256',
  });
  signer.computeSignature(xml);
  return signer.getSignedXml();
}

function descend(from: Element, ...path: string[]): Element[] {
  return path.reduce((parents, name) => parents.flatMap((parent) => childElements(parent, DSIG, name)), [from]);
}

function base64(element: Element | undefined): Buffer {
  return Buffer.from(element?.textContent ?? '', 'base64');
}

function embeddedKey(signature: Element): { key: KeyObject; signer?: string } | undefined {
  const chain = descend(signature, 'KeyInfo', 'X509Data', 'X509Certificate')
    .slice(0, 10)
    .map((each) => new X509Certificate(base64(each)));
  // A chain may come in any order. The signer's is the one that issued none of the others.
  const leaf =
    chain.find((certificate) => !chain.some((other) => other !== certificate && other.checkIssued(certificate))) ??
    chain[0];
  if (leaf) return { key: leaf.publicKey, signer: subjectName(leaf) };
  const [rsa] = descend(signature, 'KeyInfo', 'KeyValue', 'RSAKeyValue');
  if (!rsa) return undefined;
  const [n, e] = ['Modulus', 'Exponent'].map((name) => base64(descend(rsa, name)[0]).toString('base64url'));
  return { key: createPublicKey({ format: 'jwk', key: { kty: 'RSA', n, e } }) };
}

/** A sound signature over some other element must not vouch for the alert around it. */
function coversWholeAlert(signature: Element, root: Element): boolean {
  const [reference, ...others] = descend(signature, 'SignedInfo', 'Reference');
  if (!reference || others.length > 0 || descend(reference, 'Transforms', 'Transform').length > MAX_TRANSFORMS)
    return false;
  const rootIds = ['Id', 'ID', 'id'].flatMap((name) => root.getAttribute(name) ?? []).map((id) => `#${id}`);
  return ['', ...rootIds].includes(reference.getAttribute('URI') ?? 'none');
}

export function checkSignature({ xml, root }: CapFile): Signature {
  const broken = (reason: string): Signature => ({ state: 'broken', reason });
  // Each signature covers those before it, so only the last can still match.
  const signature = childElements(root, DSIG, 'Signature').at(-1);
  if (!signature) return { state: 'none' };
  if (!coversWholeAlert(signature, root)) return broken('It does not cover the whole alert.');
  try {
    const embedded = embeddedKey(signature);
    if (!embedded) return broken('It comes with no key to check it against.');
    const verifier = new SignedXml({ publicCert: embedded.key });
    verifier.loadSignature(signature as unknown as Node);
    const matches = verifier.checkSignature(
      xml.replace(UNICODE_LINE_ENDS, (character) => `&#${character.charCodeAt(0)};`),
    );
    return matches
      ? { state: 'intact', signer: embedded.signer }
      : broken('The alert was changed, or reformatted, after it was signed.');
  } catch {
    // xml-crypto throws alike for a wrong signature value, a damaged key and an algorithm that it lacks.
    return broken('It does not match the key that came with it, or is of a kind that cannot be checked.');
  }
}
