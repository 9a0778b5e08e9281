import { CommanderError } from "commander";
import { isInputError } from "../engine/errors.js";
import { closeWorkers } from "../engine/worker/pool.js";
import { createProgram } from "./program.js";
import { outliveStreams } from "./streams.js";
import { printable } from "./terminal.js";

const BAD_INPUT = 2;

function refuse(message: string): void {
  process.stderr.write(`error: ${printable(message)}\n`);
  process.exitCode = BAD_INPUT;
}

outliveStreams(refuse);

try {
  await createProgram().parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : BAD_INPUT;
  } else if (isInputError(error)) {
    refuse(error.message);
  } else {
    throw error;
  }
} finally {
  closeWorkers();
}
