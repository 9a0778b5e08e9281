// A user's program, which is compiled against the installed package and never run.
import { createStudy, type Plan, type SampleReport } from "traveling-mailman";
import { createStudy as createInEngine } from "traveling-mailman/engine";
import { createNotebook } from "traveling-mailman/notebook";

const verdict = document.createElement("plan-verdict");
verdict.study = createInEngine({ tolerance: 0.01 });
verdict.addEventListener("study-error", (event) => event.detail.message.trim());

export const report: SampleReport | null = verdict.value;
export const plan: Plan | null = document.querySelector("plan-editor")!.value;
export const lengths: Float64Array = createStudy().tables.edges!.getChild("length")!.toArray();
document.querySelector("postal-study")!.cutRule = "endpoints";

const notebook = createNotebook();
notebook.redefine("verdict", ["ensemble"], (ensemble) => ensemble.methodsNote);
export const edges: number = (await notebook.value("network")).edges;

// @ts-expect-error -- There is no such setting.
createStudy({ tolerence: 0.01 });
// @ts-expect-error -- The barcode's value is a number.
document.createElement("persistence-barcode").value = "wide";
// @ts-expect-error -- The event's detail has only a message.
verdict.addEventListener("study-error", (event) => event.detail.code);
// @ts-expect-error -- What is internal has no types.
void createStudy().analysis;
