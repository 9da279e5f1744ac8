// Loaded before each test file. No shortcut changes an answer: each keeps costly work for the next test's studio.
import { vi } from 'vitest';

/** The hashes are real ones, at full cost, so a server in another process takes them. Each is worked out once. */
vi.mock('better-auth', async (original) => {
  const [library, { hashPassword, verifyPassword }] = await Promise.all([original(), import('better-auth/crypto')]);
  const once = (work) => {
    const answers = (globalThis[Symbol.for(work.name)] ??= new Map());
    return (input) => {
      const key = JSON.stringify(input);
      return answers.get(key) ?? answers.set(key, work(input)).get(key);
    };
  };
  const password = { hash: once(hashPassword), verify: once(verifyPassword) };
  return {
    ...library,
    betterAuth: (options) =>
      library.betterAuth({ ...options, emailAndPassword: { password, ...options.emailAndPassword } }),
  };
});

/** A built-in voice that is closed keeps its thread, with Flite compiled, for the next who asks for one. */
vi.mock('@server/speech/speaker', async (original) => {
  const speech = await original();
  const idle = (globalThis[Symbol.for('idle speakers')] ??= []);
  return {
    ...speech,
    createSpeaker(options = {}) {
      if (Object.values(options).some((value) => value !== undefined)) return speech.createSpeaker(options);
      const speaker = idle.pop() ?? speech.createSpeaker();
      const close = vi.fn(async () => undefined).mockImplementationOnce(async () => void idle.push(speaker));
      return { ...speaker, close };
    },
  };
});

/** From source, IPAWS's threads take longer to start than a test does to run. Every studio shares one of each. */
vi.mock('@server/threads/job-thread', async (original) => {
  const threads = await original();
  const shared = (globalThis[Symbol.for('IPAWS threads')] ??= {});
  class JobThread extends threads.JobThread {
    run(job) {
      const { worker } = this.options;
      if (this.closed || !worker.startsWith('delivery/ipaws/')) return super.run(job);
      return (shared[worker] ??= new threads.JobThread({ ...this.options, kept: true })).run(job);
    }
  }
  return { ...threads, JobThread };
});
