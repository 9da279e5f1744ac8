import { generate } from 'selfsigned';

const made = new Map();

/** A key and its self-signed certificate as PEM, made once for each name. By default it holds on any test's clock. */
export function keyNamed(name, { from = '2020-01-01', until = '2045-01-01' } = {}) {
  const id = [name, from, until].join();
  if (!made.has(id)) {
    const key = generate([{ name: 'commonName', value: name }], {
      keySize: 2048,
      algorithm: 'sha256',
      notBeforeDate: new Date(from),
      notAfterDate: new Date(until),
      extensions: [{ name: 'subjectAltName', altNames: [{ type: 7, ip: '127.0.0.1' }] }],
    }).then(({ private: key, cert: certificate }) => ({ key, certificate, pem: `${key}\n${certificate}` }));
    made.set(id, key);
  }
  return made.get(id);
}

export const keyFor = (cog, validity = {}) => keyNamed(`IPAWSOPEN${cog}`, validity);
