import type { Reader } from "./engines/engine.ts";

/** One record, which changes with every write to a cached table. */
export const REVISION_TABLE: string = "revision";

/** As with `JSON.parse`, the caller says what a table's records are. */
type Parsed = ReturnType<typeof JSON.parse>;

const MOST_RECORDS_A_TABLE: number = 500;

/** Callers share a cached record, so none may change it. */
function frozen<T>(value: T): T {
  if (typeof value === "object" && value !== null) Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}

/** Parsed records of one revision of the store. A full table takes no more, so a large install pays only a lookup. */
export class RecordCache {
  private readonly reader: Reader;
  private readonly tables = new Map<string, Map<string, Parsed>>();
  private revision: string | undefined;
  private isChecked: boolean = false;

  constructor(reader: Reader) {
    this.reader = reader;
  }

  /** Called before a write of this process is answered, and each turn of the event loop for those of others. */
  readonly doubt = (): void => {
    this.isChecked = false;
  };

  private checkRevision(): void {
    const revision = this.reader.get(REVISION_TABLE, "");
    if (revision !== this.revision) this.tables.clear();
    this.revision = revision;
    this.isChecked = true;
    setImmediate(this.doubt);
  }

  /** What `load` last gave for this table and key, unless a cached table has changed since. */
  remember<T>(table: string, key: string, load: () => T): T {
    if (!this.isChecked) this.checkRevision();
    const records = this.tables.getOrInsertComputed(table, () => new Map());
    const known: T | undefined = records.get(key);
    if (known !== undefined) return known;
    const loaded = load();
    if (loaded !== undefined && records.size < MOST_RECORDS_A_TABLE) records.set(key, frozen(loaded));
    return loaded;
  }
}
