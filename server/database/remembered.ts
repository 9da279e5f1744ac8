/** Keeps what `make` gives for each text, and forgets the oldest once there are `most`. Callers share each value. */
export function remembered<Value>(most: number, make: (text: string) => Value): (text: string) => Value {
  const values = new Map<string, Value>();
  return (text) => {
    let value = values.get(text);
    if (value === undefined) {
      value = make(text);
      const [oldest = ''] = values.keys();
      if (values.size >= most) values.delete(oldest);
      values.set(text, value);
    }
    return value;
  };
}
