import {
  leastPierStrength,
  pierForce,
  pierIndex,
  pierIndexLimit,
  postYieldRatio,
} from "../../../../src/stability/criteria/piers";
import { scalarFunction } from "../../../boundary/define";
import { optional, withDefault } from "../../../boundary/parameter";
import { between, COMPRESSION, NOT_NEGATIVE, POSITIVE, quantity } from "../../../boundary/quantities";

const shared = { group: "criteria", clause: "Priestley et al. 1996; Tesis de esbeltez, 2.1" } as const;

const P = quantity("force", COMPRESSION, {
  es: "Carga vertical, en unidades consistentes.",
  en: "Vertical load, in consistent units.",
});
const L = quantity("length", POSITIVE, { es: "Altura de la pila.", en: "Height of the pier." });
const dy = quantity("length", POSITIVE, { es: "Desplazamiento de fluencia.", en: "Displacement at yield." });
const r0 = withDefault(
  quantity("none", between(0.001, 1), {
    es: "Rigidez tras la fluencia entre la inicial, sin P-Δ.",
    en: "Stiffness after yield over the initial one, without P-Δ.",
  }),
  0.19,
);

export const PIER_FUNCTIONS = [
  scalarFunction({
    ...shared,
    name: "PRIESTLEY_THETA",
    summary: {
      es: "Índice de estabilidad de una pila, θ = P·Δy/(Fy·L).",
      en: "Stability index of a pier, θ = P·Δy/(Fy·L).",
    },
    parameters: {
      P,
      dy,
      Fy: quantity("force", POSITIVE, { es: "Fuerza lateral de fluencia.", en: "Lateral force at yield." }),
      L,
    },
    example: { args: [1000, 0.05, 100, 10], gives: 0.05 },
    compute: ({ P, dy, Fy, L }, { trace }) => pierIndex(P, dy, Fy, L, trace),
  }),
  scalarFunction({
    ...shared,
    name: "PRIESTLEY_RP",
    summary: {
      es: "Rigidez tras la fluencia entre la inicial, con P-Δ: (r0 − θ)/(1 − θ).",
      en: "Stiffness after yield over the initial one, with P-Δ: (r0 − θ)/(1 − θ).",
    },
    notes: {
      es: "Es negativa si la pila pierde resistencia al desplazarse.",
      en: "It is negative where the pier loses strength as it sways.",
    },
    parameters: {
      theta: quantity("none", NOT_NEGATIVE, { es: "Índice de estabilidad.", en: "Stability index." }),
      r0,
    },
    example: { args: [0.1], gives: 0.1 },
    compute: ({ theta, r0 }, { trace }) => postYieldRatio(theta, r0, trace),
  }),
  scalarFunction({
    ...shared,
    name: "PRIESTLEY_THETA_MAX",
    summary: {
      es: "Mayor θ admisible de una pila, (r0 − rp)/(1 − rp)/√μ.",
      en: "A pier's largest θ allowed, (r0 − rp)/(1 − rp)/√μ.",
    },
    parameters: {
      mu: quantity("none", between(1, 20), {
        es: "Ductilidad de desplazamiento.",
        en: "Displacement ductility.",
      }),
      r0,
      rp: withDefault(
        quantity("none", between(0, 1), {
          es: "La menor relación de rigidez que se acepta con P-Δ.",
          en: "The least ratio of stiffness accepted with P-Δ.",
        }),
        0.05,
      ),
    },
    example: { args: [6], gives: 0.06 },
    compute: ({ mu, r0, rp }, { trace }) => pierIndexLimit(mu, r0, rp, trace),
  }),
  scalarFunction({
    ...shared,
    name: "PRIESTLEY_FY_MIN",
    summary: {
      es: "Menor resistencia lateral de una pila: Fy/P ≥ 20Δy/L y Fy/P ≥ 3.3Δu/L.",
      en: "A pier's least lateral strength: Fy/P ≥ 20Δy/L and Fy/P ≥ 3.3Δu/L.",
    },
    parameters: {
      P,
      L,
      dy,
      du: optional(
        quantity("length", POSITIVE, {
          es: "Desplazamiento máximo esperado.",
          en: "Largest displacement expected.",
        }),
      ),
    },
    example: { args: [1000, 10, 0.05], gives: 100 },
    compute: ({ P, L, dy, du }, { trace }) => leastPierStrength(P, L, dy, du, trace),
  }),
  scalarFunction({
    ...shared,
    name: "PRIESTLEY_FUERZA",
    summary: {
      es: "Fuerza lateral que resiste una pila desplazada, (Mn − P·Δ)/L.",
      en: "The lateral force that a displaced pier carries, (Mn − P·Δ)/L.",
    },
    parameters: {
      Mn: quantity("moment", POSITIVE, {
        es: "Momento resistente de la base.",
        en: "Moment strength of the base.",
      }),
      P,
      delta: quantity("length", NOT_NEGATIVE, { es: "Desplazamiento lateral.", en: "Lateral displacement." }),
      L,
    },
    example: { args: [1200, 1000, 0.2, 10], gives: 100 },
    compute: ({ Mn, P, delta, L }, { trace }) => pierForce(Mn, P, delta, L, trace),
  }),
];
