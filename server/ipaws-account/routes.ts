import { describeChannels } from '@shared/alert/channel';
import { getReach, setChannels } from '@shared/api/ipaws';
import type { Api } from '@server/http/route';
import { record } from '@server/log/record';
import { channelChoice, readReach } from './reach';

export function reachRoutes({ context, route }: Api): void {
  route(getReach, ({ caller }) => readReach(context, caller.agency.id));

  route(setChannels, async ({ caller, body }) => {
    await record(context, caller, async (tx) => {
      await channelChoice.write(tx, caller.agency.id, body);
      const { channels, account } = await readReach(tx, caller.agency.id);
      const posted = account?.posts.length ? `, and posts to IPAWS for ${describeChannels(account.posts)}` : '';
      const summary = `The agency composes for ${describeChannels(channels)}${posted}`;
      await tx.log({ kind: 'setting-changed', summary, details: body });
    });
    return {};
  });
}
