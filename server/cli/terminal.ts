/** Lines that quote a file, which must not be able to steer the terminal. */
export function plainLines(lines: string[]): string {
  return lines.map((line) => line.replace(/\p{Cc}/gu, ' ')).join('\n');
}
