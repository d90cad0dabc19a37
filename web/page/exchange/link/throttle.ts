/**
 * Runs `action` at once for the first `burst` requests, and from then on once each `periodMs`,
 * always including the last request. Quiet time earns the burst back.
 */
export function throttle(action: () => void, burst: number, periodMs: number): () => void {
  let paidUntil = Number.NEGATIVE_INFINITY;
  let waiting = false;
  function perform(): void {
    waiting = false;
    paidUntil = Math.max(paidUntil, performance.now()) + periodMs;
    action();
  }
  return () => {
    if (waiting) return;
    const wait = paidUntil - (burst - 1) * periodMs - performance.now();
    waiting = true;
    // Changes made together count as one.
    if (wait > 0) setTimeout(perform, wait);
    else queueMicrotask(perform);
  };
}
