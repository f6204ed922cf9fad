import { TEXTS as IN_DOCUMENTS } from "../../documents/reliability/texts";

export const TEXTS = {
  ...IN_DOCUMENTS,
  intro: {
    es: "Simula columnas diseñadas con NTC-2004 en cuatro excentricidades y busca los factores de carga que dan un β más uniforme.",
    en: "Simulates columns designed to NTC-2004 at four eccentricities, and finds the load factors that make β most uniform.",
  },
  ofStudy: { es: "Las del estudio", en: "The study's" },
  useSelection: { es: "Selección", en: "Selection" },
  useSelectionFor: { es: "{field}: usar la selección", en: "{field}: use the selection" },
  editStatistics: { es: "Editar estadísticas", en: "Edit statistics" },
  statisticsWritten: {
    es: "Edite las estadísticas en la hoja {sheet}; el estudio las leerá de ahí.",
    en: "Edit the statistics on the sheet {sheet}; the study will read them from there.",
  },
  more: { es: "Casos y cargas", en: "Cases and loads" },
  run: { es: "Calcular el estudio", en: "Calculate the study" },
  ran: {
    es: "{columns} columnas simuladas, con {samples} muestras cada una. Muestras inestables, tomadas con su carga máxima: {unstable}. Imposibles, que se repitieron: {impossible}.",
    en: "{columns} columns simulated, with {samples} samples each. Unstable samples, taken at their peak load: {unstable}. Impossible ones, drawn again: {impossible}.",
  },
  outdated: {
    es: "Los datos cambiaron: estos resultados son de la corrida anterior.",
    en: "The inputs have changed: these results are from the last run.",
  },
  onEdge: { es: "El óptimo de la malla está en su borde.", en: "The grid's best point is on its edge." },
  noOptimum: {
    es: "No hay óptimo continuo: hacen falta al menos dos valores de Rc y un mínimo con factores de 0.5 a 5.",
    en: "There is no continuous optimum: it needs at least two values of Rc and a minimum with factors from 0.5 to 5.",
  },
  least: { es: "Mínimo", en: "Least" },
  greatest: { es: "Máximo", en: "Greatest" },
  zone: { es: "Excentricidad", en: "Eccentricity" },
  conclusion: { es: "Conclusión", en: "Conclusion" },
  bestFactors: {
    es: "Los factores de carga muerta y viva que dan el β más uniforme son {best}; los actuales, {present}.",
    en: "The dead and live load factors that make β most uniform are {best}; the present ones are {present}.",
  },
  notCode: {
    es: "Vale para estas secciones y estadísticas, y no sustituye los factores de su norma.",
    en: "It holds for these sections and statistics, and does not replace your code's factors.",
  },
  flatter: {
    es: "Cuanto más plana la curva, más uniforme la seguridad.",
    en: "The flatter the curve, the more uniform the safety.",
  },
  ratioCaption: {
    es: "Con los factores actuales, β medio va de {from} a {to}; con los óptimos, de {bestFrom} a {bestTo}.",
    en: "Under the present factors mean β runs from {from} to {to}; under the optimal ones, from {bestFrom} to {bestTo}.",
  },
  contourCaption: {
    es: "Curvas de nivel de Σ p·(β − β0)². Los pares a lo largo del valle son casi igual de buenos.",
    en: "Contours of Σ p·(β − β0)². The pairs along the valley are nearly as good as each other.",
  },
  oneCase: { es: "Un caso", en: "One case" },
  histogramCaption: {
    es: "Media {mean} ± {meanError} {unit} y desviación {deviation} ± {deviationError}; Rd = {Rd} {unit}. Inestables: {unstable}; imposibles: {impossible}.",
    en: "Mean {mean} ± {meanError} {unit} and deviation {deviation} ± {deviationError}; Rd = {Rd} {unit}. Unstable: {unstable}; impossible: {impossible}.",
  },
  indices: {
    es: "β de Cornell {cornell}; por FORM, con carga viva de Gumbel, {form}; por muestreo, {sampled}.",
    en: "Cornell's β {cornell}; by FORM, with a Gumbel live load, {form}; by sampling, {sampled}.",
  },
  differs: {
    es: "FORM y el muestreo no concuerdan: use el muestreo.",
    en: "FORM and sampling disagree: use the sampling.",
  },
  muerta: { es: "muerta", en: "dead" },
  viva: { es: "viva", en: "live" },
  analisis: { es: "análisis", en: "analysis" },
};
