import { expect } from "@jest/globals";
import { open, QueryError } from "../../src/index.js";

export const CYPHER = { dialect: "cypher" };

export async function openWith(script, options = CYPHER) {
  const db = await open();
  await db.query(script, options);
  return db;
}

export async function cypherRows(db, text, options = {}) {
  return (await db.query(text, { ...CYPHER, ...options })).rows;
}

/** The result, or `{error}` with the first error if the call is at fault. Any other exception is the engine's fault. */
export function settled(promise) {
  return promise.catch((error) => {
    if (error instanceof QueryError) return { error: error.diagnostics.find(({ severity }) => severity === "error") };
    throw error;
  });
}

/** The first error of a call that must fail. */
export async function failureOf(promise) {
  const { error } = (await settled(promise)) ?? {};
  expect(error).toBeDefined();
  return error;
}

/** Rows in a form that does not depend on their order. */
export function bag(rows) {
  return rows.map((row) => JSON.stringify(row, (_, item) => (typeof item === "bigint" ? `${item}n` : item))).sort();
}
