// Polygons whose corners are some of the points x0, y0, x1, y1, …

/** Whether the point lies inside, by the parity of the sides that a ray from it meets. */
export function encloses(
  xy: ArrayLike<number>,
  corners: readonly number[],
  x: number,
  y: number,
): boolean {
  let inside = false;
  let a = 2 * corners[corners.length - 1];
  for (let i = 0; i < corners.length; i++) {
    const b = 2 * corners[i];
    const above = xy[a + 1] - y;
    const below = xy[b + 1] - y;
    if (above > 0 !== below > 0 && x < xy[a] + ((xy[b] - xy[a]) * above) / (above - below))
      inside = !inside;
    a = b;
  }
  return inside;
}

/** Twice the area of the triangle; its sign tells on which side of the line from a to b c lies. */
export function turn(xy: ArrayLike<number>, a: number, b: number, c: number): number {
  const x = xy[2 * a];
  const y = xy[2 * a + 1];
  return (xy[2 * b] - x) * (xy[2 * c + 1] - y) - (xy[2 * b + 1] - y) * (xy[2 * c] - x);
}
