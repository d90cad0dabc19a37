/** Whole numbers below a bound, the same for one seed on every run (Park and Miller's generator). */
export function randomBelow(seed) {
  let state = (seed * 2_654_435_761) % 2_147_483_647 || 1;
  return (bound) => {
    state = (state * 48_271) % 2_147_483_647;
    return Math.floor((state / 2_147_483_647) * bound);
  };
}
