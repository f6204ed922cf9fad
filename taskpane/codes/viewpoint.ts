// Where the interaction surface is seen from, and its parallel projection.

/** In degrees: around the axis of P, and above the plane of the moments. */
export interface Viewpoint {
  readonly turn: number;
  readonly tilt: number;
}

export const FIRST_VIEWPOINT: Viewpoint = { turn: 35, tilt: 20 };

export function moved({ turn, tilt }: Viewpoint, byTurn: number, byTilt: number): Viewpoint {
  return { turn: (((turn + byTurn) % 360) + 360) % 360, tilt: Math.max(-90, Math.min(90, tilt + byTilt)) };
}

/** With `z` upwards. The result has `y` downwards, and `near` towards the viewer. From straight above with no turn, x runs right and y up. */
export function project(
  { turn, tilt }: Viewpoint,
  x: number,
  y: number,
  z: number,
): { x: number; y: number; near: number } {
  const [a, b] = [(turn * Math.PI) / 180, (tilt * Math.PI) / 180];
  const away = x * Math.sin(a) + y * Math.cos(a);
  return {
    x: x * Math.cos(a) - y * Math.sin(a),
    y: -(z * Math.cos(b) + away * Math.sin(b)),
    near: z * Math.sin(b) - away * Math.cos(b),
  };
}
