import type { IconNode } from 'lucide';

function box(x: number, y: number, width: number, height: number, radius: number): string {
  const corner = (right: number, down: number): string => `a${radius} ${radius} 0 0 1 ${right} ${down}`;
  const [across, along] = [width - 2 * radius, height - 2 * radius];
  return [
    `M${x + radius} ${y}h${across}${corner(radius, radius)}v${along}${corner(-radius, radius)}`,
    `h${-across}${corner(-radius, -radius)}v${-along}${corner(radius, -radius)}z`,
  ].join('');
}

function outline([tag, attributes]: IconNode[number]): string {
  const { d, points, x1, y1, x2, y2 } = attributes;
  const [x = 0, y = 0, width = 0, height = 0, rx = 0, cx = 0, cy = 0, r = 0] = 'x y width height rx cx cy r'
    .split(' ')
    .map((name) => Number(attributes[name] ?? 0));
  // A path that opens with a relative move counts it from the corner, not from where the one before it ended.
  if (tag === 'path') return String(d).replace(/^m/, 'M0 0m');
  if (tag === 'line') return `M${x1} ${y1} ${x2} ${y2}`;
  if (tag === 'polyline') return `M${points}`;
  if (tag === 'rect') return box(x, y, width, height, rx);
  if (tag === 'circle') return `M${cx - r} ${cy}a${r} ${r} 0 0 1 ${2 * r} 0 ${r} ${r} 0 0 1 ${-2 * r} 0z`;
  throw new Error(`An icon's <${tag}> cannot be drawn.`);
}

const paths = new WeakMap<IconNode, string>();

/** All of an icon's strokes as the data of one SVG path. */
export function pathOf(shape: IconNode): string {
  const path = paths.get(shape) ?? shape.map(outline).join('');
  paths.set(shape, path);
  return path;
}
