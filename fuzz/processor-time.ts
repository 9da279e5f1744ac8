/** The fuzzer's clock, by which a busy machine tries as many inputs as an idle one, and finds no more of them slow. */
export function processorSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}
