import { QueryClient, useMutation, useQuery, type UseMutationResult, type UseQueryResult } from '@tanstack/react-query';
import { problemSchema, type Operation, type Problem } from '@shared/api/operation';
import { requestFor, type InputOf, type OutputOf } from '@shared/api/request-for';
import type { Topic } from '@shared/log/topic';

const ANSWER_TIMEOUT_MS = 60_000;

export class ApiError extends Error {
  /** `status` is 0 where no answer came, and so nobody knows whether the server acted. */
  constructor(
    readonly status: number,
    readonly problem: Problem,
  ) {
    super(problem.message);
  }
}

/** True for a failure that may pass by itself, as opposed to the server's "no". */
function mayPass(error: Error): boolean {
  return error instanceof ApiError && (error.status === 0 || error.status >= 500);
}

// The server is usually on this machine, so the browser's idea of "offline" means nothing. A mutation is never held
// back and replayed, because nothing may be sent late.
export const queryClient = new QueryClient({
  defaultOptions: {
    queries: { networkMode: 'always', staleTime: 60_000, retry: (count, error) => count < 2 && mayPass(error) },
    mutations: { networkMode: 'always', retry: false },
  },
});

export function refresh(topic: Topic): Promise<void> {
  return queryClient.invalidateQueries({ queryKey: [topic] });
}

export async function call<Op extends Operation>(operation: Op, input: InputOf<Op>): Promise<OutputOf<Op>> {
  const { url, ...request } = requestFor(operation, input);
  const answer = await fetch(url, { ...request, signal: AbortSignal.timeout(ANSWER_TIMEOUT_MS) }).catch(() => {
    throw new ApiError(0, {
      message: "The studio's server does not answer. Check that it is running, then try again.",
    });
  });
  if (answer.ok) {
    const { response } = operation;
    const parsed =
      response === 'file' ? new Uint8Array(await answer.arrayBuffer()) : response.parse(await answer.json());
    return parsed as OutputOf<Op>;
  }
  const problem = problemSchema
    .catch({ message: `The server answered ${answer.status} ${answer.statusText}. Try again.` })
    .parse(await answer.json().catch(() => undefined));
  if (problem.code === 'signed-out') void refresh('session');
  throw new ApiError(answer.status, problem);
}

interface QueryChoices {
  enabled?: boolean;
  refetchInterval?: number;
  /** Show the last input's answer until the new one comes. */
  keepPrevious?: boolean;
}

export function queryFor<Op extends Operation>(
  operation: Op,
  input: InputOf<Op>,
): { queryKey: unknown[]; queryFn: () => Promise<OutputOf<Op>> } {
  return { queryKey: [operation.topic, operation.path, input], queryFn: () => call(operation, input) };
}

/** Reads from the server, and again whenever the operation's topic changes. */
export function useApi<Op extends Operation>(
  operation: Op,
  input: InputOf<Op>,
  { keepPrevious, ...choices }: QueryChoices = {},
): UseQueryResult<OutputOf<Op>> {
  return useQuery({
    ...queryFor(operation, input),
    ...choices,
    placeholderData: (previous) => (keepPrevious ? previous : undefined),
  });
}

/** Changes something on the server. By the time `onDone` runs, the operation's topic has been read again. */
export function useAction<Op extends Operation>(
  operation: Op,
  onDone?: (output: OutputOf<Op>) => unknown,
): UseMutationResult<OutputOf<Op>, Error, InputOf<Op>> {
  return useMutation({
    mutationFn: (input: InputOf<Op>) => call(operation, input),
    async onSuccess(output) {
      if (operation.topic) await refresh(operation.topic);
      onDone?.(output);
    },
  });
}
