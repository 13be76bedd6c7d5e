import { diagnose, type Problem, QueryError } from "@minigql/diagnostics";
import type { Reply, Request, Requests } from "../../protocol.js";

type Answer<Method extends keyof Requests> = Awaited<ReturnType<Requests[Method]>>;

const CANCELLED: Problem = { code: "Cancelled", message: "the work was cancelled" };
const BROKEN: Problem = { code: "InternalError", message: "the engine has stopped", hint: "reload the page" };

/** The database, in a worker. A request that fails rejects with a `QueryError`. */
export class Engine {
  private readonly waiting = new Map<number, (reply: Reply) => void>();
  private nextId = 0;
  private isBroken = false;
  private worker = this.start();

  ask<Method extends keyof Requests>(method: Method, ...args: Parameters<Requests[Method]>): Promise<Answer<Method>> {
    const request: Request = { id: this.nextId++, method, args };
    return new Promise((resolve, reject) => {
      this.waiting.set(request.id, (reply) => {
        this.waiting.delete(reply.id);
        if ("value" in reply) resolve(reply.value as Answer<Method>);
        else reject(new QueryError(reply.diagnostics));
      });
      if (this.isBroken) this.failAll(BROKEN);
      else this.worker.postMessage(request);
    });
  }

  /** Ends whatever it is doing. The new worker has no graph and no files. */
  restart(): void {
    this.worker.terminate();
    this.failAll(CANCELLED);
    this.isBroken = false;
    this.worker = this.start();
  }

  private start(): Worker {
    const worker = new Worker("worker.js", { type: "module" });
    worker.addEventListener("message", ({ data }: MessageEvent<Reply>) => this.waiting.get(data.id)?.(data));
    worker.addEventListener("error", () => {
      this.isBroken = true;
      this.failAll(BROKEN);
    });
    return worker;
  }

  private failAll(problem: Problem): void {
    for (const [id, settle] of this.waiting) settle({ id, diagnostics: [diagnose("runtime", problem)] });
  }
}
