/** Looks a state up among texts of JSON, one a state. Only the states that are asked for are parsed, each once. */
export function byState<Value>(
  texts: Record<string, string>,
  read: (stored: unknown) => Value,
): (stateFips: string) => Value {
  const known = new Map<string, Value>();
  return (stateFips) => {
    const text = texts[stateFips];
    if (text === undefined) throw new Error(`There is no state ${stateFips}.`);
    const value = known.get(stateFips) ?? read(JSON.parse(text));
    known.set(stateFips, value);
    return value;
  };
}
