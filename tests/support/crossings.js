// Counts the crossings of a drawing, sharing no code with the layouts.

const side = ([ax, ay], [bx, by], [x, y]) => Math.sign((bx - ax) * (y - ay) - (by - ay) * (x - ax));
const cross = (a, b, c, d) =>
  side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0;

/** Each path is a list of points [x, y]. Paths that only share an end do not cross. */
export function countCrossings(paths) {
  let count = 0;
  paths.forEach((path, index) => {
    for (const other of paths.slice(0, index))
      for (let i = 1; i < path.length; i++)
        for (let j = 1; j < other.length; j++)
          if (cross(path[i - 1], path[i], other[j - 1], other[j])) count++;
  });
  return count;
}
