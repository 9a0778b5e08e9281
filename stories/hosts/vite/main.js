import "traveling-mailman";

const declaration = document.querySelector("postal-study");
const { study } = declaration;

document.querySelector("select").addEventListener("change", ({ target }) => {
  Object.assign(declaration, { state: target.value, units: null, plan: null });
});

document.querySelector("input").addEventListener("change", ({ target }) => {
  Object.assign(declaration, { state: null, units: target.files[0], plan: "district" });
});

study.addEventListener("change", () => {
  const { units } = study.tables;
  document.querySelector("output").value = units ? `${units.numRows} units` : "";
});
