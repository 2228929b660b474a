import type { Database, Statement } from 'better-sqlite3';
import { connect, isWritable } from './connect.ts';
import { explain, explained, isDamage, LibraryError } from './errors.ts';

/** The connection that every operation works through. */
export class Store {
  db: Database;
  /** The first damage that this connection has met. */
  damage?: LibraryError;
  readonly #statements = new Map<string, Statement>();
  #dataVersion: unknown;

  constructor(
    readonly file: string,
    private readonly migrations: readonly string[],
  ) {
    this.db = explained(file, () => connect(file, migrations));
    this.hasOutsideWrites();
  }

  #transact<T>(mode: 'deferred' | 'immediate', action: () => T): T {
    if (!this.db.open)
      throw new LibraryError('unavailable', this.file, 'The library is closed for a restore.');
    try {
      return this.db.transaction(action)[mode]();
    } catch (thrown) {
      const error = explain(thrown, this.file);
      if (isDamage(error)) this.damage ??= error;
      throw error;
    }
  }

  #statement(sql: string): Statement {
    const statement = this.#statements.get(sql) ?? this.db.prepare(sql);
    this.#statements.set(sql, statement);
    return statement;
  }

  get<Row>(sql: string, ...values: unknown[]): Row | undefined {
    return this.#statement(sql).get(...values) as Row | undefined;
  }

  all<Row>(sql: string, ...values: unknown[]): Row[] {
    return this.#statement(sql).all(...values) as Row[];
  }

  run(sql: string, ...values: unknown[]): void {
    this.#statement(sql).run(...values);
  }

  /** Reads from one state of the library, whatever another process writes meanwhile. */
  read<T>(action: () => T): T {
    return this.#transact('deferred', action);
  }

  /** All or nothing, and on disk when it returns. It takes the lock first, so it waits for other writers. */
  write<T>(action: () => T): T {
    if ((this.db.readonly || this.db.memory) && isWritable(this.file)) this.#reconnect();
    return this.#transact('immediate', action);
  }

  #reconnect(): void {
    const db = explained(this.file, () => connect(this.file, this.migrations));
    this.db.close();
    this.#statements.clear();
    this.db = db;
    this.damage = undefined;
  }

  async whileClosed<T>(action: () => Promise<T>): Promise<T> {
    this.db.close();
    try {
      return await action();
    } finally {
      this.#reconnect();
    }
  }

  /** Whether another connection has written since this was last asked. */
  hasOutsideWrites(): boolean {
    const before = this.#dataVersion;
    this.#dataVersion = explained(this.file, () => this.db.pragma('data_version', { simple: true }));
    return this.#dataVersion !== before;
  }
}
