declare module 'parsedbf' {
  export default function parseDbf(table: DataView, encoding?: string): Record<string, unknown>[];
}

declare module 'proj4js-definitions' {
  const definitions: [code: string, projString: string][];
  export default definitions;
}
