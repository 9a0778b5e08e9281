import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { configure, createStudy } from "../../../src/engine/index.js";
import { town } from "../../support/town.js";

configure({ workers: 0 });

export async function sampled(options = {}) {
  const study = createStudy({ ...town(), chains: 2, steps: 1500, burnIn: 100, ...options });
  await study.sample();
  return study;
}

export const reopened = async (study, options = {}) =>
  createStudy({ saved: await study.export("study"), ...options }).ready();

/** A sound zip in which `change` has altered the document or the entries. */
export function altered(bytes, change) {
  const entries = unzipSync(bytes);
  const document = JSON.parse(strFromU8(entries["study.json"]));
  change(document, entries);
  return zipSync({ ...entries, "study.json": strToU8(JSON.stringify(document)) });
}
