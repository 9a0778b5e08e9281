// A page that runs cells as an Observable notebook does: with its parser, runtime, library, inputs and own Arrow.
import * as Inputs from "@observablehq/inputs";
import { parseCell } from "@observablehq/parser";
import { Runtime } from "@observablehq/runtime";
import { FileAttachments, Library } from "@observablehq/stdlib";
import * as Arrow from "apache-arrow";

const { Generators } = new Library();
const FileAttachment = FileAttachments((name) => new URL(name, location.href).href);
const main = new Runtime({
  Arrow: () => Arrow,
  Inputs: () => Inputs,
  FileAttachment: () => FileAttachment,
}).module();

const variables = new Map();
/** Each cell's latest value or error, and how often it has given one. */
window.cells = {};
window.runs = {};

function variable(name) {
  if (!variables.has(name)) {
    const slot = document.querySelector("main").appendChild(document.createElement("div"));
    slot.className = "observablehq";
    const show = (value) => {
      window.cells[name] = value;
      window.runs[name] = (window.runs[name] ?? 0) + 1;
      slot.replaceChildren(value instanceof Element ? value : "");
    };
    variables.set(name, main.variable({ fulfilled: show, rejected: show }));
  }
  return variables.get(name);
}

const nameOf = (node) => (node.type === "ViewExpression" ? `viewof ${node.id.name}` : node.name);
const asIdentifiers = (code) => code.replaceAll("viewof ", "viewof_");

/** Defines or redefines the cells, which are apart by empty lines. */
window.define = (source) => {
  for (const text of source.trim().split("\n\n")) {
    const { id, body, references } = parseCell(text);
    const inputs = [...new Set(references.map(nameOf))];
    const code = asIdentifiers(text.slice(body.start, body.end));
    const statement = body.type === "BlockStatement" ? code : `return (${code})`;
    variable(nameOf(id)).define(nameOf(id), inputs, new Function(...inputs.map(asIdentifiers), statement));
    if (id.type === "ViewExpression") variable(id.id.name).define(id.id.name, [nameOf(id)], Generators.input);
  }
};
