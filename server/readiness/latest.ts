/** The last answer of some costly work. Those who ask while it is under way share one run. */
export class Latest<Value> {
  value: Value | undefined;
  private madeAt = -Infinity;
  private making: Promise<Value> | undefined;

  constructor(private readonly make: () => Promise<Value>) {}

  /** Age is counted on a clock that cannot be set. */
  async noOlderThan(ms: number): Promise<Value> {
    if (this.value !== undefined && performance.now() - this.madeAt < ms) return this.value;
    this.making ??= this.make().finally(() => (this.making = undefined));
    this.value = await this.making;
    this.madeAt = performance.now();
    return this.value;
  }
}
