import { DOMParser } from '@xmldom/xmldom';
import { getFeed } from '@shared/api/cap';
import { textOf } from '@shared/cap/read-cap';
import { read } from '@shared/cap/testing/samples';
import { translate } from '@shared/cap/translate';
import { checkSignature } from '@server/cap/signature';

export function follow(client, link, headers = {}) {
  return client.send({ method: 'GET', path: new URL(link).pathname }, {}, headers);
}

/** Polls as a station does, with no sign-in: the feed, and then each alert that it links. */
export async function poll(client) {
  const feed = new DOMParser().parseFromString(await client.call(getFeed), 'application/xml');
  const links = [...feed.getElementsByTagName('entry')].map((entry) =>
    entry.getElementsByTagName('link')[0].getAttribute('href'),
  );
  return Promise.all(
    links.map(async (link) => {
      const file = read((await follow(client, link)).bytes);
      return {
        link,
        xml: file.xml,
        type: textOf(file.alert, 'msgType'),
        references: textOf(file.alert, 'references'),
        audio: /<uri>(.*?)<\/uri>/.exec(file.xml)?.[1],
        signature: checkSignature(file),
        ...translate(file.alert),
      };
    }),
  );
}
