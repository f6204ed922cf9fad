// The entry of worker.js.
import { answer, BUILD, type Request } from "./protocol";

onmessage = ({ data }: MessageEvent<Request>): void => postMessage(answer(data));
postMessage(BUILD);
