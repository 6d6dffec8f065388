declare module 'sql.js/dist/sql-wasm-inline.js' {
  export type SqlValue = number | string | Uint8Array | null;
  export class Database {
    constructor(bytes: Uint8Array);
    exec(query: string): { columns: string[]; values: SqlValue[][] }[];
    close(): void;
  }
  export default function initSqlJs(): Promise<{ Database: typeof Database }>;
}
