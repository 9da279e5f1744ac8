// The stand-in's reading of a request. It follows FEMA's 2022 WSDL, and shares no code with the studio's side.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { X509Certificate } from 'node:crypto';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { DOMParser, onWarningStopParsing } from '@xmldom/xmldom';

export const NAMESPACES = {
  soap: 'http://schemas.xmlsoap.org/soap/envelope/',
  service: 'http://gov.fema.ipaws.services/IPAWS_CAPService/',
  request: 'http://gov.fema.ipaws.services/caprequest',
  response: 'http://gov.fema.ipaws.services/capresponse',
  cap: 'urn:oasis:names:tc:emergency:cap:1.2',
  wsse: 'http://docs.oasis-open.org/wss/2004/01/oasis-200401-wss-wssecurity-secext-1.0.xsd',
  wsu: 'http://docs.oasis-open.org/wss/2004/01/oasis-200401-wss-wssecurity-utility-1.0.xsd',
};
const { soap, service, request, cap, wsse, wsu } = NAMESPACES;

const all = (parent, namespace, name) => [...parent.getElementsByTagNameNS(namespace, name)];
const text = (parent, namespace, name) => all(parent, namespace, name)[0]?.textContent;
const childNames = (parent) => [...parent.childNodes].flatMap(({ localName }) => localName ?? []);

function one(parent, namespace, name) {
  const found = all(parent, namespace, name);
  assert.equal(found.length, 1, `There must be one ${name}`);
  return found[0];
}

async function verify(xml, certificate, what, words = []) {
  const folder = await mkdtemp(join(tmpdir(), 'eas-studio-stand-in-'));
  try {
    await Promise.all([writeFile(join(folder, 'signed.xml'), xml), writeFile(join(folder, 'key.pem'), certificate)]);
    const trust = [
      '--pubkey-cert-pem',
      'key.pem',
      '--trusted-pem',
      'key.pem',
      '--enabled-reference-uris',
      'empty,same-doc',
    ];
    await promisify(execFile)('xmlsec1', ['--verify', ...trust, ...words, 'signed.xml'], { cwd: folder });
  } catch (error) {
    assert.fail(`The ${what}'s signature does not verify: ${error.message}`);
  } finally {
    await rm(folder, { recursive: true });
  }
}

function readAlert(alert) {
  const values = (name) =>
    all(alert, cap, 'parameter')
      .filter((each) => text(each, cap, 'valueName') === name)
      .map((each) => text(each, cap, 'value'));
  const [identifier, sent, status, msgType] = ['identifier', 'sent', 'status', 'msgType'].map(
    (name) => one(alert, cap, name).textContent,
  );
  assert.match(identifier, /^[\w.-]+$/);
  assert.match(sent, /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d[-+]\d\d:\d\d$/);
  assert.equal(text(alert, cap, 'code'), 'IPAWSv1.0');
  const references = (text(alert, cap, 'references')?.split(' ') ?? []).map((each) => each.split(',')[1]);
  assert.equal(references.length > 0, msgType !== 'Alert', 'An Update or a Cancel names what it replaces');
  const channels = ['EAS', 'CMAS', 'NWEM'].filter((name) => !values('BLOCKCHANNEL').includes(name));
  return { identifier, sent, status, msgType, references, channels, phoneText: values('CMAMtext')[0] };
}

/** Throws, naming the fault, unless the request has the WSDL's form and xmlsec1 verifies each of its signatures. */
export async function readRequest(xml, headers) {
  const envelope = new DOMParser({ onError: onWarningStopParsing }).parseFromString(xml, 'text/xml');
  const [header, body] = [one(envelope, soap, 'Header'), one(envelope, soap, 'Body')];
  const logon = one(header, service, 'CAPHeaderTypeDef');
  assert.deepEqual(childNames(logon), ['logonUser', 'logonCogId']);
  const cog = Number(text(logon, service, 'logonCogId'));
  const certificate = new X509Certificate(Buffer.from(one(header, wsse, 'BinarySecurityToken').textContent, 'base64'));
  assert.ok(certificate.subject.includes(String(cog)), 'The certificate is not that COG’s');
  const signed = all(header, '*', 'Reference').map((each) => each.getAttribute('URI'));
  assert.ok(signed.includes(`#${body.getAttributeNS(wsu, 'Id')}`), 'The signature must name the Body');
  const outer = "//*[local-name()='Security']/*[local-name()='Signature']";
  await verify(xml, certificate.toString(), 'envelope', ['--id-attr:Id', 'Body', '--node-xpath', outer]);

  const operation = { postCAPRequestTypeDef: 'postCAP', getRequestTypeDef: 'getRequest' }[childNames(body).join()];
  const wrapper = one(body, service, childNames(body).join());
  assert.equal(headers.soapaction, `"https://gov.fema.ipaws.services/IPAWS_CAPService/${operation}"`);
  assert.match(headers['content-type'], /^text\/xml/);
  if (operation === 'getRequest') {
    assert.equal(text(wrapper, request, 'requestAPI'), 'REQUEST1');
    return { cog, operation: text(wrapper, request, 'requestOperation') };
  }
  const [lifted] = /<alert[ >].*<\/alert>/s.exec(xml);
  await verify(lifted, certificate.toString(), 'alert');
  return { cog, operation, xml: lifted, ...readAlert(one(wrapper, cap, 'alert')) };
}
