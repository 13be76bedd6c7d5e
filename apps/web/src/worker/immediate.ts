/** A query pauses by `setImmediate` where there is one. A browser's timer would idle for 4 ms at each pause. */
export function provideSetImmediate(): void {
  const { port1, port2 } = new MessageChannel();
  const waiting: (() => void)[] = [];
  port1.onmessage = () => waiting.shift()?.();
  const setImmediate = (resume: () => void): void => {
    waiting.push(resume);
    port2.postMessage(undefined);
  };
  Object.assign(globalThis, { setImmediate });
}
