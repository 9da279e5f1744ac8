import { X509Certificate } from 'node:crypto';
import { SignedXml } from 'xml-crypto';
import { element, xmlDocument, type Markup } from '@shared/cap/xml';
import { signCap } from '@server/cap/signature';
import type { SigningKey } from '@server/cap/signing-key';
import { commonName } from '@server/delivery/ipaws/keys/certificate';
import { REQUEST, SERVICE, SOAP, type Call } from './service';

const WSS = 'http://docs.oasis-open.org/wss/2004/01/oasis-200401-wss';
const X509_TOKEN = `${WSS}-x509-token-profile-1.0#X509v3`;
const EXCLUSIVE = 'http://www.w3.org/2001/10/xml-exc-c14n#';
const TOKEN_ID = 'certificate';

function body(call: Call, key: SigningKey): Markup {
  if (call.operation === 'postCAP') {
    // The alert goes in as it was signed, and IPAWS lifts it out to check it.
    const alert = { xml: signCap(call.cap, key).replace(/^<\?xml[^>]*>\s*/, '') };
    return element('ipaws:postCAPRequestTypeDef', [alert], { 'xmlns:ipaws': SERVICE });
  }
  const question = [element('req:requestAPI', 'REQUEST1'), element('req:requestOperation', call.operation)];
  return element('ipaws:getRequestTypeDef', question, { 'xmlns:ipaws': SERVICE, 'xmlns:req': REQUEST });
}

function header(cog: number, { certificate }: SigningKey): Markup {
  const logon = [element('ipaws:logonUser', commonName(certificate)), element('ipaws:logonCogId', String(cog))];
  const token = element('wsse:BinarySecurityToken', new X509Certificate(certificate).raw.toString('base64'), {
    EncodingType: `${WSS}-soap-message-security-1.0#Base64Binary`,
    ValueType: X509_TOKEN,
    'wsu:Id': TOKEN_ID,
  });
  return element('soap:Header', [
    element('ipaws:CAPHeaderTypeDef', logon, { 'xmlns:ipaws': SERVICE }),
    element('wsse:Security', [token], { 'soap:mustUnderstand': '1' }),
  ]);
}

/** A SOAP 1.1 request whose Body is signed as WS-Security 1.0 has it, around an alert that has a signature of its own. */
export function writeEnvelope(call: Call, cog: number, key: SigningKey): string {
  const namespaces = { wsse: `${WSS}-wssecurity-secext-1.0.xsd`, wsu: `${WSS}-wssecurity-utility-1.0.xsd` };
  const envelope = element(
    'soap:Envelope',
    [header(cog, key), element('soap:Body', [body(call, key)], { 'wsu:Id': 'body' })],
    { 'xmlns:soap': SOAP, 'xmlns:wsse': namespaces.wsse, 'xmlns:wsu': namespaces.wsu },
  );
  const reference = element('wsse:Reference', '', { URI: `#${TOKEN_ID}`, ValueType: X509_TOKEN });
  const signer = new SignedXml({
    privateKey: key.privateKey,
    idMode: 'wssecurity',
    signatureAlgorithm: 'http://www.w3.org/2001/04/xmldsig-more#rsa-sha256',
    canonicalizationAlgorithm: EXCLUSIVE,
    getKeyInfoContent: () => element('wsse:SecurityTokenReference', [reference]).xml,
  });
  signer.addReference({
    xpath: "/*/*[local-name()='Body']",
    transforms: [EXCLUSIVE],
    digestAlgorithm: 'http://www.w3.org/2001/04/xmlenc#sha256',
  });
  signer.computeSignature(xmlDocument(envelope), {
    prefix: 'ds',
    existingPrefixes: namespaces,
    location: { reference: "/*/*[local-name()='Header']/*[local-name()='Security']", action: 'append' },
  });
  return signer.getSignedXml();
}
