import { X509Certificate } from 'node:crypto';

export function commonName(certificate: string): string {
  // Node gives no subject at all where a certificate's is empty.
  const subject = new X509Certificate(certificate).subject as string | undefined;
  return /^CN=(.*)$/m.exec(subject ?? '')?.[1] ?? '';
}

/** IPAWS looks for the COG's number in the common name, such as IPAWSOPEN200123. */
export function whyNotFor(cog: number, certificate: string, now: Date): string | undefined {
  const name = commonName(certificate);
  if (!name.split(/\D+/).includes(String(cog))) {
    return `That key is for another COG: its certificate is named "${name}", and not for ${cog}. Check the number and the file.`;
  }
  const from = new Date(new X509Certificate(certificate).validFrom);
  return from > now
    ? `That certificate is not valid until ${from.toISOString().slice(0, 10)}. Check the server’s clock, or load it then.`
    : undefined;
}
