import type { View } from "../view";
import { FrameView } from "./FrameView";

export const FRAME_VIEWS: readonly View[] = [
  { id: "frame", title: { es: "Marco", en: "Frame" }, Component: FrameView },
];
