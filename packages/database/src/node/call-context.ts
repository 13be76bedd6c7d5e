export { AsyncLocalStorage as CallContext } from "node:async_hooks";
