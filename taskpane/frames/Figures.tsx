// The pictures of a frame's results, each with what it says in words.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { curveChart } from "../../documents/frames/curve-chart";
import type { Elastic, Picture, Station, Stations } from "../../documents/frames/pictures";
import { modeName } from "../../documents/frames/texts";
import { TEXTS } from "./texts";
import { formatNumber } from "../../functions/boundary/numbers";
import type { Records } from "../../functions/calling";
import { Problem, translator } from "../../functions/message";
import { totalLoads, type Frame } from "../../src/frames/model";
import { item, largestBy, maxOf } from "../../src/numerics/lists";
import { Notice } from "../controls/Notice";
import { Plot } from "../controls/Plot";
import { usePane } from "../pane";
import { Loads } from "./Loads";
import { Projection, shifted, through, WIDTH, type Spot } from "./projection";
import { Skeleton } from "./Skeleton";

interface Drawn {
  readonly frame: Frame;
  readonly projection: Projection;
}

const shown = (value: unknown): string => formatNumber(Number(value), 4);

/** The largest displacement is drawn this many pixels long, at most. */
const SWAY = 26;
const DIAGRAM = 30;
const LISTED_HINGES = 12;
const NUMBERED_HINGES = 40;

const travelOf = (stations: Stations): number => maxOf(stations.flat(), ({ ux, uy }) => Math.hypot(ux, uy));

function deflected(stations: Stations, projection: Projection, times: number): string {
  const moved = ({ x, y, ux, uy }: Station): Spot => projection.at({ x: x + times * ux, y: y + times * uy });
  return stations.map((points) => through(points.map(moved))).join("");
}

function Legend({ second }: { second: Elastic | Problem }): JSX.Element {
  const { t } = usePane();
  return (
    <>
      <ul class="frame-legend">
        <li class="first">{t(TEXTS.firstOrder)}</li>
        {!(second instanceof Problem) && <li class="second">{t(TEXTS.secondOrder)}</li>}
      </ul>
      {second instanceof Problem && <Notice message={second} tone="error" />}
    </>
  );
}

type Orders = Drawn & { readonly first: Elastic; readonly second: Elastic | Problem };

function Shapes({ frame, projection, first, second }: Orders): JSX.Element {
  const { t } = usePane();
  const both = second instanceof Problem ? [first] : [first, second];
  const travel = maxOf(both, ({ stations }) => travelOf(stations));
  const times = travel > 0 ? Number((SWAY / projection.scale / travel).toPrecision(1)) : 1;
  const [before = 0, after] = both.map(({ stations }) => maxOf(stations.flat(), ({ ux }) => Math.abs(ux)));
  const caption = t(after === undefined ? TEXTS.firstSway : TEXTS.sways, {
    first: shown(before),
    second: shown(after),
    times: shown(times),
  });
  return (
    <figure>
      <Skeleton frame={frame} projection={projection} title={caption} faint>
        {both.map(({ stations }, index) => (
          <path
            key={index}
            class={index === 0 ? "first" : "second"}
            d={deflected(stations, projection, times)}
          />
        ))}
      </Skeleton>
      <Legend second={second} />
      <figcaption>{caption}</figcaption>
    </figure>
  );
}

function Moments({ frame, projection, first, second }: Orders): JSX.Element {
  const { t } = usePane();
  const last = second instanceof Problem ? first : second;
  const worst = largestBy(last.forces, ({ Mmax }) => Number(Mmax));
  const member = last.forces.indexOf(worst);
  const largest = maxOf([...first.forces, worst], ({ Mmax }) => Number(Mmax));
  const pixels = largest > 0 ? Math.min(DIAGRAM, 0.4 * projection.member) / largest : 0;
  // A positive moment stretches the right-hand side going from i to j, and is drawn there.
  const outline = (points: readonly Station[]): Spot[] => {
    const [from, to] = [projection.at(item(points, 0)), projection.at(item(points, points.length - 1))];
    const length = Math.hypot(to.x - from.x, to.y - from.y);
    const [dx, dy] = [(pixels * (from.y - to.y)) / length, (pixels * (to.x - from.x)) / length];
    return [from, ...points.map((point) => shifted(projection.at(point), point.M * dx, point.M * dy)), to];
  };
  const diagram = ({ stations }: Elastic): string =>
    stations.map((points) => through(outline(points))).join("");
  const points = item(last.stations, member);
  const peak = item(outline(points), 1 + points.indexOf(largestBy(points, ({ M }) => Math.abs(M))));
  const values = {
    member: String(worst.barra),
    first: shown(first.forces[member]?.Mmax),
    second: shown(worst.Mmax),
  };
  const caption = t(last === first ? TEXTS.firstMoment : TEXTS.largestMoment, values);
  return (
    <figure>
      <Skeleton frame={frame} projection={projection} title={caption}>
        {last !== first && <path class="second filled" d={diagram(last)} />}
        <path class="first" d={diagram(first)} />
        <circle class="peak" cx={peak.x} cy={peak.y} r="2.5" />
        <text x={Math.min(WIDTH - 22, Math.max(22, peak.x))} y={peak.y - 6} text-anchor="middle">
          {values.second}
        </text>
      </Skeleton>
      <Legend second={second} />
      <figcaption>{caption}</figcaption>
    </figure>
  );
}

function Mode({
  frame,
  projection,
  factor,
  stations,
}: Drawn & { factor: number; stations: Stations }): JSX.Element {
  const { t } = usePane();
  const caption = t(TEXTS.criticalFactor, { factor: shown(factor) });
  return (
    <figure>
      <Skeleton frame={frame} projection={projection} title={caption} faint>
        <path class="second" d={deflected(stations, projection, SWAY / projection.scale)} />
      </Skeleton>
      <figcaption>{caption}</figcaption>
      {factor <= 1 && <p class="notice error">{t(TEXTS.bucklesEarly)}</p>}
    </figure>
  );
}

/** Drawn a little inside its member, so that at a joint one sees which member has hinged. */
function hingeSpot({ frame, projection }: Drawn, { barra, x, y }: Records[number], inset: number): Spot {
  const at = projection.at({ x: Number(x), y: Number(y) });
  const { i, j } = frame.members.find(({ id }) => id === barra) ?? item(frame.members, 0);
  const [from, to] = [item(projection.nodes, i), item(projection.nodes, j)];
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  const room = Math.min(inset, length / 4);
  const share = Math.min(length - room, Math.max(room, Math.hypot(at.x - from.x, at.y - from.y))) / length;
  return { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) };
}

function Collapse({ hinges, curve, ...drawn }: Drawn & { hinges: Records; curve: Records }): JSX.Element {
  const { t, language } = usePane();
  const chart = useMemo(() => curveChart(curve, hinges, translator(language)), [curve, hinges, language]);
  const { factor, modo } = item(curve, curve.length - 1);
  const caption = t(TEXTS.collapseFactor, {
    factor: shown(factor),
    mode: t(modeName(modo)),
    count: hinges.length,
  });
  const isNumbered = hinges.length <= NUMBERED_HINGES && drawn.projection.member >= 30;
  const radius = isNumbered ? 7 : 2.5;
  return (
    <>
      <figure>
        <Skeleton {...drawn} title={caption}>
          {hinges.map((hinge, index) => {
            const { x, y } = hingeSpot(drawn, hinge, 1.5 * radius);
            return (
              <g key={index} class={hinge.descarga === "" ? "hinge" : "hinge unloaded"}>
                <circle cx={x} cy={y} r={radius} />
                {isNumbered && (
                  <text x={x} y={y + 3.3} text-anchor="middle">
                    {index + 1}
                  </text>
                )}
              </g>
            );
          })}
        </Skeleton>
        <figcaption>
          {caption} {hinges.some(({ descarga }) => descarga !== "") && t(TEXTS.hollowHinges)}
        </figcaption>
      </figure>
      <Plot chart={chart} />
      {hinges.length > 0 && (
        <table class="frame-table">
          <thead>
            <tr>
              {[TEXTS.hinge, TEXTS.member, TEXTS.fromI, TEXTS.factor].map((text) => (
                <th key={text.es}>{t(text)}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {hinges.slice(0, LISTED_HINGES).map((hinge, index) => (
              <tr key={index}>
                <td>{index + 1}</td>
                <td>{String(hinge.barra)}</td>
                <td>{shown(hinge.s)}</td>
                <td>{shown(hinge.factor)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      {hinges.length > LISTED_HINGES && (
        <p class="muted">{t(TEXTS.more, { count: hinges.length - LISTED_HINGES })}</p>
      )}
    </>
  );
}

function Geometry({ frame, projection }: Drawn): JSX.Element {
  const { t } = usePane();
  const { vertical, horizontal } = totalLoads(frame);
  const counts = { nodes: frame.nodes.length, members: frame.members.length };
  const caption = t(TEXTS.totals, { ...counts, vertical: shown(vertical), horizontal: shown(horizontal) });
  return (
    <figure>
      <Skeleton frame={frame} projection={projection} title={caption}>
        <Loads frame={frame} projection={projection} />
      </Skeleton>
      <figcaption>{caption}</figcaption>
      {vertical < 0 && <p class="notice warning">{t(TEXTS.loadsPointUp)}</p>}
    </figure>
  );
}

export function Figures({ frame, picture }: { frame: Frame; picture: Picture }): JSX.Element {
  const drawn = useMemo(() => ({ frame, projection: new Projection(frame) }), [frame]);
  switch (picture.kind) {
    case "loads":
      return <Geometry {...drawn} />;
    case "shapes":
      return <Shapes {...drawn} {...picture} />;
    case "moments":
      return <Moments {...drawn} {...picture} />;
    case "mode":
      return <Mode {...drawn} {...picture} />;
    case "collapse":
      return <Collapse {...drawn} {...picture} />;
  }
}
