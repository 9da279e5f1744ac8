import forge from 'node-forge';
import { fail, succeed, type Result } from '@shared/result';
import { errorText } from '@server/failure';
import type { KeyEntry } from './jks';

const { asn1, pkcs12, pki, util } = forge;

const der = (value: forge.asn1.Asn1): Buffer => Buffer.from(asn1.toDer(value).getBytes(), 'binary');

function open(bytes: Buffer, password: string): forge.pkcs12.Pkcs12Pfx {
  const parsed = (): forge.asn1.Asn1 => asn1.fromDer(bytes.toString('binary'));
  try {
    return pkcs12.pkcs12FromAsn1(parsed(), false, password);
  } catch (error) {
    const utf8 = util.encodeUtf8(password);
    if (utf8 === password || errorText(error).includes('MAC')) throw error;
    // The file's check took the password as UTF-16, and has passed. AES takes it as UTF-8, which the library does not know.
    const unchecked = parsed();
    unchecked.value = unchecked.value.slice(0, 2);
    return pkcs12.pkcs12FromAsn1(unchecked, false, utf8);
  }
}

export function readPkcs12(bytes: Buffer, password: string): Result<KeyEntry[]> {
  try {
    const bags = open(bytes, password).safeContents.flatMap(({ safeBags }) => safeBags);
    // The library parses what is RSA, and leaves the rest as it came.
    const certificates = bags
      .filter(({ type }) => type === pki.oids.certBag)
      .map((bag) => der(bag.cert ? pki.certificateToAsn1(bag.cert) : bag.asn1));
    const keys = bags
      .filter(({ type }) => type === pki.oids.keyBag || type === pki.oids.pkcs8ShroudedKeyBag)
      .map((bag) => der(bag.key ? pki.wrapRsaPrivateKey(pki.privateKeyToAsn1(bag.key)) : bag.asn1));
    return succeed(keys.map((key) => ({ key, certificates })));
  } catch (error) {
    return fail(
      /password|decrypt/i.test(errorText(error))
        ? 'The file’s password is wrong.'
        : 'The file is damaged, or is not a PKCS#12 keystore. Get a fresh copy.',
    );
  }
}
