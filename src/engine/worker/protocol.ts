import type { FULL_TASKS } from "./full-tasks.js";

type Tasks = typeof FULL_TASKS;

export type TaskName = keyof Tasks;
export type TaskInput<N extends TaskName> = Parameters<Tasks[N]>[0];
export type TaskOutput<N extends TaskName> = Awaited<ReturnType<Tasks[N]>>;

export interface Request {
  id: number;
  name: TaskName;
  input: unknown;
}

export type Reply =
  { id: number; output: unknown } | { id: number; error: { name: string; message: string } };

/** A worker's first message. A content security policy refuses a worker silently, so only this shows that it runs. */
export const HANDSHAKE = "traveling-mailman";

/** The name of the error by which a lighter worker passes a task on to the full one. */
export const NEEDS_EXTRAS = "NeedsExtras";
