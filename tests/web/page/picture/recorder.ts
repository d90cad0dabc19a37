// A painter that notes what a scene really draws, and says what in it hides something else.
import { PALETTES } from '../../../../web/page/picture/draw/palette.ts';
import { textWidth } from '../../../../web/page/picture/draw/pens.ts';
import { cityRadius } from '../../../../web/page/picture/draw/placement.ts';
import { paintFitted } from '../../../../web/page/picture/draw/scene.ts';

const CURVE_PIECES = 8;
const palette = PALETTES.light;

function distanceToSegment([x, y], [x0, y0, x1, y1]) {
  const [dx, dy] = [x1 - x0, y1 - y0];
  const part = Math.max(0, Math.min(1, ((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy || 1)));
  return Math.sqrt((x - x0 - part * dx) ** 2 + (y - y0 - part * dy) ** 2);
}

const chunks = (numbers, size) =>
  Array.from({ length: numbers.length / size }, (_, i) => numbers.slice(size * i, size * (i + 1)));

function flatten([x0, y0, controlX, controlY, x1, y1]) {
  const at = (part) => {
    const mix = (a, b, c) => (1 - part) ** 2 * a + 2 * part * (1 - part) * b + part ** 2 * c;
    return [mix(x0, controlX, x1), mix(y0, controlY, y1)];
  };
  return Array.from({ length: CURVE_PIECES }, (_, i) => [
    ...at(i / CURVE_PIECES),
    ...at((i + 1) / CURVE_PIECES),
  ]);
}

/** A small triangle, whose tip is as far from one corner as from the other. */
function isArrowhead([x, y, ...base]) {
  const sides = chunks(base, 2).map(([toX, toY]) => Math.hypot(toX - x, toY - y));
  return sides.length === 2 && Math.abs(sides[0] - sides[1]) < 1e-6 && sides[0] < 25;
}

/** Strokes are lists of segments; a pill is the text that follows a wide stroke about its middle. */
export function record(scene, layout, size) {
  const drawn = { strokes: [], heads: [], texts: [], pills: [], tints: [] };
  let isAside = false;
  const add = (list, items) => isAside || drawn[list].push(...items);
  const painter = {
    lines: (at, pen) =>
      add(
        'strokes',
        chunks(at, 4).map((one) => ({ segments: [one], ...pen })),
      ),
    curves: (at, pen) =>
      add(
        'strokes',
        chunks(at, 6).map((one) => ({ segments: flatten(one), ...pen })),
      ),
    circles() {},
    polygons(polygons, { fill, stroke }) {
      const { color, opacity } = fill ?? stroke;
      // The panels and the drawing beside the graph stand on a ground of their own.
      isAside ||= color === palette.band;
      if ([palette.pure, palette.impure].includes(color) && !opacity) add('tints', polygons);
      else if (color === palette.link && polygons.every(isArrowhead)) add('heads', polygons);
    },
    text(text, x, y, { size: height, color }) {
      const isPill = color === palette.paper;
      const pill = isPill && !isAside && drawn.strokes.pop();
      if (pill) drawn.pills.push({ ...pill, text });
      add('texts', [{ text, x, y, height, across: textWidth(text, height) / 2, pill }]);
    },
  };
  const placement = paintFitted(painter, palette, scene, layout, size, { top: 0, bottom: 0 });
  const cities = Array.from(placement.room, (_, city) => ({
    city,
    at: [placement.xy[2 * city], placement.xy[2 * city + 1]],
    // Beside the arcs of F, a city is a bead with no name.
    radius: (scene.arrows.length > 0 ? 0.3 : 1) * cityRadius(placement, city),
  }));
  return { ...drawn, cities, placement };
}

/** Points over the letters of a text. */
function inkOf({ x, y, across, height }) {
  return [-1, -0.5, 0, 0.5, 1].flatMap((part) =>
    [-0.35, 0, 0.35].map((down) => [x + 0.9 * part * across, y + down * height]),
  );
}

const distanceTo = ({ segments }, point) =>
  Math.min(...segments.map((one) => distanceToSegment(point, one)));

export function citiesOnCities({ cities }) {
  return cities.flatMap((a) =>
    cities
      .slice(0, a.city)
      .filter((b) => Math.hypot(a.at[0] - b.at[0], a.at[1] - b.at[1]) < a.radius + b.radius + 2)
      .map((b) => `city ${a.city} is on city ${b.city}`),
  );
}

/** A line that ends at a city's centre is its own. Wide strokes are glows and outlines. */
export function edgesThroughCities({ strokes, cities }) {
  const lines = strokes.filter(({ width, color }) => width < 5 && color !== palette.removed);
  return cities.flatMap(({ city, at, radius }) =>
    lines
      .filter((line) => {
        const ends = [line.segments[0].slice(0, 2), line.segments.at(-1).slice(2)];
        const isOwn = ends.some(([x, y]) => Math.hypot(x - at[0], y - at[1]) < 0.01);
        return !isOwn && distanceTo(line, at) < radius - 0.5;
      })
      .map(() => `an edge goes through city ${city}`),
  );
}

export function hiddenNames({ texts, pills, strokes, heads, cities }) {
  const shafts = strokes.filter(
    ({ color, width, opacity }) => color === palette.link && width > 2.2 && width < 6 && !opacity,
  );
  const tips = heads.map((head) => ({
    segments: [0, 2, 4].map((i) => [...head, ...head].slice(i, i + 4)),
    width: 0,
  }));
  const covers = (text) => (shape) =>
    shape !== text.pill &&
    inkOf(text).some((point) => distanceTo(shape, point) < shape.width / 2 + 0.1);
  return [
    ...texts.flatMap((text) =>
      pills
        .filter((pill) => pill.segments !== text.pill.segments && covers(text)(pill))
        .map((pill) => `the badge ${pill.text} is over ${text.text}`),
    ),
    ...texts
      .filter(
        (text) =>
          (!text.pill || /^C\d/.test(text.text)) &&
          heads.length > 0 &&
          [...shafts, ...tips].some(covers(text)),
      )
      .map(({ text }) => `an arrow is over ${text}`),
    ...cities.flatMap(({ city, at, radius }) =>
      pills
        .filter((pill) => distanceTo(pill, at) < radius + pill.width / 2 - 0.5)
        .map((pill) => `the badge ${pill.text} is over city ${city}`),
    ),
  ];
}
