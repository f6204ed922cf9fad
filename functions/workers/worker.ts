// The entry of worker.js.
import { finish } from "../../src/numerics/work";
import { COLUMNAS, COLUMNAS_RIGE } from "../catalogue/codes/columns";
import { COLUMNAS_DISENO } from "../catalogue/codes/design";
import { answer, BUILD, type Request, type RowsRequest } from "../pool/protocol";

const SHARED = [COLUMNAS, COLUMNAS_RIGE, COLUMNAS_DISENO];

onmessage = ({ data }: MessageEvent<Request | RowsRequest>): void => {
  if ("experiment" in data) return postMessage(answer(data));
  const work = SHARED.find(({ name }) => name === data.name)?.answer?.(data);
  if (!work) throw new Error(`The worker does not hold ${data.name}.`);
  postMessage(finish(work));
};
postMessage(BUILD);
