import Libsql from "libsql";

type Parameter = number | string | Buffer;

/**
 * One SQLite file, under the schema name `file`. It is attached to a database in memory because libsql's `close`
 * leaves a main file open until its statements are collected, and takes some paths for URLs.
 */
export class Connection {
  private readonly sqlite = new Libsql(":memory:");
  private readonly statements = new Map<string, Libsql.Statement<[Parameter[]]>>();
  private isAttached = false;

  attach(absolutePath: string): void {
    this.execute(`attach '${absolutePath.replaceAll("'", "''")}' as file`);
    this.isAttached = true;
  }

  /** Locks are taken only by this method: a prepared statement that finds the file busy stays active. */
  execute(sql: string): void {
    this.sqlite.exec(sql);
  }

  // The parameters go in an array, as a bare buffer makes libsql abort the process.

  run(sql: string, ...parameters: Parameter[]): void {
    this.prepared(sql).run(parameters);
  }

  firstRow(sql: string, ...parameters: Parameter[]): unknown[] | undefined {
    return this.prepared(sql).raw().get(parameters) as unknown[] | undefined;
  }

  pragma(name: string): number {
    return (this.sqlite.prepare(`pragma file.${name}`).raw().get([]) as number[])[0];
  }

  /** Ends the transaction, if an error has not done so, and so gives up every lock. */
  rollback(): void {
    if (this.sqlite.inTransaction) this.execute("rollback");
  }

  close(): void {
    this.rollback();
    if (this.isAttached) this.execute("detach file");
    this.sqlite.close();
  }

  private prepared(sql: string): Libsql.Statement<[Parameter[]]> {
    const statement = this.statements.get(sql) ?? this.sqlite.prepare<[Parameter[]]>(sql);
    this.statements.set(sql, statement);
    return statement;
  }
}
