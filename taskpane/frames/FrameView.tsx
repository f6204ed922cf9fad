import "./frame.css";
import type { JSX } from "preact";
import { FrameSection } from "./FrameSection";
import { StudySection } from "./StudySection";

export function FrameView({ shown }: { shown: boolean }): JSX.Element {
  return (
    <>
      <FrameSection shown={shown} />
      <StudySection />
    </>
  );
}
