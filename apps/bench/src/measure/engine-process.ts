import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import type { Tasks } from "./tasks.js";

export interface Failure {
  readonly failure: "failed" | "crashed" | "timed out" | "disagrees";
  readonly detail: string;
}

export interface Request<Task extends keyof Tasks = keyof Tasks> {
  readonly task: Task;
  readonly input: Parameters<Tasks[Task]>[0];
}

export type Reply<Task extends keyof Tasks> =
  (Awaited<ReturnType<Tasks[Task]>> & { readonly peakMb: number }) | Failure;
export type Message = "alive" | Reply<keyof Tasks>;

export function isFailure(reply: object): reply is Failure {
  return "failure" in reply;
}

/** An engine in a process of its own, so that its memory can be measured and its crash survived. */
export class EngineProcess {
  private readonly child: ChildProcess = fork(new URL("worker.js", import.meta.url), {
    stdio: ["ignore", process.stderr, process.stderr, "ipc"],
  });

  get isRunning(): boolean {
    return this.child.exitCode === null && this.child.signalCode === null;
  }

  /** The process is ended if it shows no sign of life for so long. */
  ask<Task extends keyof Tasks>(task: Task, input: Request<Task>["input"], timeoutMs: number): Promise<Reply<Task>> {
    const { child } = this;
    return new Promise((resolve) => {
      const timer = setTimeout(() => child.kill("SIGKILL"), timeoutMs);
      const settle = (reply: Reply<Task>): void => {
        clearTimeout(timer);
        child.removeAllListeners("message").removeAllListeners("exit");
        resolve(reply);
      };
      child.on("message", (message: Message) => {
        if (message === "alive") timer.refresh();
        else if (!child.killed) settle(message as Reply<Task>);
      });
      child.on("exit", (code, signal) =>
        settle(
          child.killed
            ? { failure: "timed out", detail: `no answer in ${timeoutMs / 1000} s` }
            : { failure: "crashed", detail: `it ended with ${signal ?? code}` },
        ),
      );
      // A process that cannot be reached has ended, which `exit` reports.
      child.send({ task, input }, () => {});
    });
  }

  async end(): Promise<void> {
    if (this.isRunning && this.child.kill("SIGKILL")) await once(this.child, "exit");
  }
}
