/** Stands in for Node's `AsyncLocalStorage`, but follows a function only as far as its first `await`. */
export class CallContext<Store> {
  private store?: Store;

  run<Result>(store: Store, call: () => Result): Result {
    this.store = store;
    try {
      return call();
    } finally {
      this.disable();
    }
  }

  getStore(): Store | undefined {
    return this.store;
  }

  disable(): void {
    this.store = undefined;
  }
}
