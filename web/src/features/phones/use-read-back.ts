import { useQuery } from '@tanstack/react-query';
import { goesTo } from '@shared/alert/channel';
import type { ReadBack } from '@shared/cap/read-back';
import { useDraft } from '@web/state/draft';
import { serverNow } from '@web/state/now';

interface Reading {
  read: ReadBack | undefined;
  /** Why nothing may be sent until the message has been read back. Nothing for a draft that is not for phones. */
  blocker: string | undefined;
}

/** The draft's CAP for phones, written and read again, so that Review shows what carriers will get and not what was meant. */
export function useReadBack(): Reading {
  const { plan, draft, result } = useDraft();
  const enabled = goesTo(draft, 'phones') && result.verdict !== 'refused';
  const { data, error } = useQuery({
    queryKey: ['read-back', plan.version, draft, result.channels],
    async queryFn() {
      const { asPhonesWillGet } = await import('@shared/cap/read-back');
      const read = asPhonesWillGet(plan, draft, result, serverNow());
      if (!read.ok) throw new Error(read.reason);
      return read.value;
    },
    enabled,
  });
  if (!enabled) return { read: undefined, blocker: undefined };
  const fault = error
    ? `The message for phones did not read back. ${error.message}`
    : 'The message for phones is being read back.';
  return { read: data, blocker: data ? undefined : fault };
}
