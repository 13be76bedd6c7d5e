import { isFailure, type Reply } from "./engine-process.js";

const LONGEST_QUOTE = 200;

/** The engines' replies to one query. An answer stands only if more than half of those that answered gave it. */
export function withDisagreements(replies: readonly Reply<"query">[]): Reply<"query">[] {
  const answers = replies.flatMap((reply) => (isFailure(reply) ? [] : [reply.answer]));
  return replies.map((reply) => {
    if (isFailure(reply)) return reply;
    const others = answers.filter((answer) => answer !== reply.answer);
    if (2 * others.length < answers.length) return reply;
    const [own, other] = [reply.answer, others[0]].map((answer) => answer.slice(0, LONGEST_QUOTE));
    return { failure: "disagrees", detail: `it gives ${own}, and another engine ${other}` };
  });
}
