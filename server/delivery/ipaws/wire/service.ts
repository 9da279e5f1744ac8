/** The names in FEMA's 2022 WSDL. They are identifiers, and nothing is fetched from them. */
export const SOAP = 'http://schemas.xmlsoap.org/soap/envelope/';
export const SERVICE = 'http://gov.fema.ipaws.services/IPAWS_CAPService/';
export const REQUEST = 'http://gov.fema.ipaws.services/caprequest';
export const RESPONSE = 'http://gov.fema.ipaws.services/capresponse';

/** What is asked of IPAWS: to take an unsigned CAP message, or to answer a question. */
export type Call = { operation: 'postCAP'; cap: string } | { operation: 'getAck' | 'getCOGProfile' };

export function soapAction({ operation }: Call): string {
  return `https://gov.fema.ipaws.services/IPAWS_CAPService/${operation === 'postCAP' ? operation : 'getRequest'}`;
}
