/** "1 row", "57,645 edges". `toLocaleString` would cost tens of milliseconds at start-up. */
export function count(amount: number, noun: string): string {
  return `${String(amount).replace(/\B(?=(\d{3})+$)/g, ",")} ${noun}${amount === 1 ? "" : "s"}`;
}
