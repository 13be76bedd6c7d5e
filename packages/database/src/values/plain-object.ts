export function isPlainObject(value: unknown): value is Record<string, unknown> {
  // Objects of another realm, such as a test runner's, have another `Object.prototype`.
  const prototype = typeof value === "object" && value !== null ? Object.getPrototypeOf(value) : undefined;
  return prototype === null || (prototype !== undefined && Object.getPrototypeOf(prototype) === null);
}
