/**
 * A worker keeps the last few graphs and links that it was sent, since a large state's take longer to copy
 * than a slice of a chain takes to run. The sender decides what is kept where, and messages arrive in order.
 */

import type { Problem } from "../problem/problem.js";
import type { Request } from "./protocol.js";

const PLACES = 4;

/** A part that is to be kept in `place`, or, without a value, the one that is there. */
interface Loan {
  place: number;
  value?: object;
}

type Lent = Omit<Problem, "graph" | "links"> & { graph: Loan; links: Loan };

interface Ledger {
  /** Weak, so that a worker's ledger keeps no dataset alive. */
  parts: WeakRef<object>[];
  next: number;
}

const ledgers = new WeakMap<object, Ledger>();
const kept: object[] = [];

function withProblem<From, To>(request: Request, change: (problem: From) => To): Request {
  if (request.name !== "runChain" && request.name !== "runSearch" && request.name !== "seekStart") {
    return request;
  }
  const input = request.input as { problem: From };
  return { ...request, input: { ...input, problem: change(input.problem) } };
}

/** The request to post to `worker`, without the parts that it holds. */
export function lend(request: Request, worker: object): Request {
  const ledger = ledgers.get(worker) ?? { parts: [], next: 0 };
  ledgers.set(worker, ledger);
  const loan = (value: object): Loan => {
    const held = ledger.parts.findIndex((part) => part.deref() === value);
    if (held >= 0) return { place: held };
    const place = ledger.next++ % PLACES;
    ledger.parts[place] = new WeakRef(value);
    return { place, value };
  };
  return withProblem(request, (problem: Problem): Lent => ({
    ...problem,
    graph: loan(problem.graph),
    links: loan(problem.links),
  }));
}

/** In a worker, the request as it was before `lend`. */
export function recall(request: Request): Request {
  const part = ({ place, value }: Loan): object => (value ? (kept[place] = value) : kept[place]);
  return withProblem(request, (lent: Lent) => ({
    ...lent,
    graph: part(lent.graph),
    links: part(lent.links),
  }));
}
