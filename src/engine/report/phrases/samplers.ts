/** The methods note's words for the samplers `auto`, `cycle` and `smc`. */

// prettier-ignore
export const SAMPLERS = {
  "say.note.auto": "Sampler: auto, which here is reversible ReCom alternating with the cycle walk of DeFord, Herschlag and Mattingly; its target is the spanning-tree distribution.",
  "say.note.autoRegions": "Sampler: auto, which here is ReCom: it picks two districts through a uniformly chosen adjacency cut edge, draws one {tree} and cuts a uniformly chosen balanced edge.",
  "say.note.cycle": "Sampler: the cycle walk of DeFord, Herschlag and Mattingly, whose target is the spanning-tree distribution.",
  "say.note.smc": "Sampler: the sequential Monte Carlo of McCartan and Imai in its conditional form, in which a step redraws up to {group} neighbouring districts with {particles} particles; its target is the spanning-tree distribution.",
  "say.note.rounds": "Chains: {chains} (starts: {starts}), with {steps} steps in all and a burn-in of {burnIn} each, a step being a round of {visits} visits to pairs of neighbouring districts; {samples} samples, {counting}; seed {seeds}.",
} as const;

// prettier-ignore
export const SAMPLERS_ES: Record<keyof typeof SAMPLERS, string> = {
  "say.note.auto": "Muestreador: auto, que aquí es ReCom reversible alternado con el paseo por ciclos de DeFord, Herschlag y Mattingly; su objetivo es la distribución de árboles generadores.",
  "say.note.autoRegions": "Muestreador: auto, que aquí es ReCom: elige dos distritos mediante una arista de adyacencia cortada escogida uniformemente, sortea un {tree} y corta una arista equilibrada escogida uniformemente.",
  "say.note.cycle": "Muestreador: el paseo por ciclos de DeFord, Herschlag y Mattingly, cuyo objetivo es la distribución de árboles generadores.",
  "say.note.smc": "Muestreador: el Monte Carlo secuencial de McCartan e Imai en su forma condicional, en el que cada paso redibuja hasta {group} distritos vecinos con {particles} partículas; su objetivo es la distribución de árboles generadores.",
  "say.note.rounds": "Cadenas: {chains} (inicios: {starts}), con {steps} pasos en total y un calentamiento de {burnIn} cada una, siendo cada paso una ronda de {visits} visitas a pares de distritos vecinos; {samples} muestras, {counting}; semilla {seeds}.",
};
