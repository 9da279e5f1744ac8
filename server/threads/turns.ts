/** Whose job this is. */
export interface Claim {
  agencyId: string;
  /** A person uses one tool at a time, so that however long her jobs take, the other is left for everyone else. */
  personId: string;
  /** A person has one job waiting in each of her slots: her newest. */
  slot: string;
  /** Jobs in one slot that have the same key are one job, done once. */
  key?: string;
  /** Any measure of the work that is the same for all. */
  size: number;
  /** Someone can go no further until it is done. */
  awaited: boolean;
}

export class Superseded extends Error {}

interface Job<Tool> extends Claim {
  start: (tool: Tool) => void;
  drop: () => void;
  answer: Promise<unknown>;
}

/**
 * Shares tools that each do one job at a time. Awaited jobs go before the rest. Within each of those two lines every
 * agency has one turn in a round, and the smallest job goes first, so that no agency's load is another's wait.
 */
export class Turns<Tool> {
  private waiting: Job<Tool>[] = [];
  private readonly running = new Map<Tool, Job<Tool>>();
  private readonly hadTurn = { awaited: new Set<string>(), ahead: new Set<string>() };

  /** `spare` does only awaited jobs, and only while `main` is busy. */
  constructor(
    private readonly main: Tool,
    private readonly spare?: Tool,
  ) {}

  /** Rejects with `Superseded` if a newer job takes the slot before this one starts. */
  run<Value>(claim: Claim, work: (tool: Tool) => Promise<Value>): Promise<Value> {
    const same = [...this.running.values(), ...this.waiting].find(
      ({ slot, key }) => slot === claim.slot && key !== undefined && key === claim.key,
    );
    const job = same ?? this.enqueue(claim, work);
    job.awaited ||= claim.awaited;

    // What she types in one tab does not put off what she waits for in another.
    const isOutdated = (other: Job<Tool>): boolean =>
      other !== job && other.slot === job.slot && (job.awaited || !other.awaited);
    for (const outdated of this.waiting.filter(isOutdated)) outdated.drop();
    this.waiting = this.waiting.filter((other) => !isOutdated(other));
    this.startJobs();
    return job.answer as Promise<Value>;
  }

  private enqueue(claim: Claim, work: (tool: Tool) => Promise<unknown>): Job<Tool> {
    let gate!: Pick<Job<Tool>, 'start' | 'drop'>;
    const turn = new Promise<Tool>((start, reject) => (gate = { start, drop: () => reject(new Superseded()) }));
    const answer = turn.then(async (tool) => {
      try {
        return await work(tool);
      } finally {
        this.running.delete(tool);
        this.startJobs();
      }
    });
    const job = { ...claim, ...gate, answer };
    this.waiting.push(job);
    return job;
  }

  private startJobs(): void {
    for (const tool of [this.main, this.spare]) {
      if (tool === undefined || this.running.has(tool)) continue;
      const job = this.takeNext('awaited') ?? (tool === this.main ? this.takeNext('ahead') : undefined);
      if (!job) continue;
      this.running.set(tool, job);
      job.start(tool);
    }
  }

  private takeNext(line: 'awaited' | 'ahead'): Job<Tool> | undefined {
    const hadTurn = this.hadTurn[line];
    const served = new Set([...this.running.values()].map(({ personId }) => personId));
    const jobs = this.waiting.filter((job) => job.awaited === (line === 'awaited') && !served.has(job.personId));
    if (jobs.every(({ agencyId }) => hadTurn.has(agencyId))) hadTurn.clear();
    // An agency's own people are served in the order they came, or one's short jobs could keep another's waiting.
    const [next] = jobs
      .filter((job) => !hadTurn.has(job.agencyId) && job === jobs.find(({ agencyId }) => agencyId === job.agencyId))
      .sort((first, second) => first.size - second.size);
    if (!next) return undefined;
    hadTurn.add(next.agencyId);
    this.waiting = this.waiting.filter((job) => job !== next);
    return next;
  }
}
