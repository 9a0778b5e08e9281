/** Before the package's tests: commits a copy of the working tree elsewhere, and packs that as a release would. */
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
  symlinkSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TestProject } from "vitest/node";
import { ROOT, run } from "./run.js";

declare module "vitest" {
  interface ProvidedContext {
    packed: { scratch: string; repository: string; tarball: string };
  }
}

export default async function pack(project: TestProject) {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), "traveling-mailman-")));
  const remove = () => rmSync(scratch, { recursive: true, force: true });
  try {
    const repository = join(scratch, "repository");
    mkdirSync(repository);
    const files = await run(ROOT, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard");
    for (const file of files.split("\0")) {
      if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(repository, file));
    }
    const identity = [
      "-c",
      "user.name=Test",
      "-c",
      "user.email=test@example.org",
      "-c",
      "commit.gpgsign=false",
    ];
    await run(repository, "git", "init", "--quiet");
    await run(repository, "git", "add", "--all");
    await run(repository, "git", ...identity, "commit", "--quiet", "--message", "Snapshot");

    symlinkSync(join(ROOT, "node_modules"), join(repository, "node_modules"), "junction");
    await run(repository, "npm", "pack", "--pack-destination", scratch);
    const tarball = join(
      scratch,
      readdirSync(scratch).find((file) => file.endsWith(".tgz"))!,
    );
    project.provide("packed", { scratch, repository, tarball });
  } catch (error) {
    remove();
    throw error;
  }
  return remove;
}
