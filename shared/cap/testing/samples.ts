import { readCap } from '@shared/cap/read-cap';

export const pair = (name, valueName, value) =>
  `<${name}><valueName>${valueName}</valueName><value>${value}</value></${name}>`;

/** An invented alert, laid out as another vendor might. */
export const SAMPLE = `<?xml version="1.0" encoding="UTF-8"?>
<alert xmlns="urn:oasis:names:tc:emergency:cap:1.2">
  <identifier>EXAMPLE-7</identifier>
  <sender>desk@example.org</sender>
  <sent>2026-12-31T19:50:20-05:00</sent>
  <status>Actual</status>
  <msgType>Alert</msgType>
  <scope>Public</scope>
  <info>
    <category>CBRNE</category>
    <event>Spill</event>
    <urgency>Immediate</urgency>
    <severity>Severe</severity>
    <certainty>Observed</certainty>
    ${pair('eventCode', 'SAME', 'HMW')}
    <expires>2026-12-31T20:51:20-05:00</expires>
    <senderName>Example County EMA</senderName>
    <description>Ammonia is leaking
      near Peña’s Café.</description>
    <instruction>Stay inside.</instruction>
    ${pair('parameter', 'EAS-ORG', 'CIV')}
    <area>
      <areaDesc>Two counties</areaDesc>
      <circle>39.33,-82.1 8</circle>
      ${pair('geocode', 'SAME', '039105')}
      ${pair('geocode', 'SAME', '139009')}
    </area>
  </info>
</alert>
`;

export function read(xml) {
  const file = readCap(typeof xml === 'string' ? Buffer.from(xml) : xml);
  if (!file.ok) throw new Error(file.reason);
  return file.value;
}

/** The sample with one change, which must apply. */
export function edited(from, to) {
  const xml = SAMPLE.replace(from, to);
  if (xml === SAMPLE) throw new Error(`The sample has no ${from}`);
  return read(xml).alert;
}
