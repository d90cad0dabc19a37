// Improves an arrangement of rings by small random changes, accepting ever smaller losses. It
// wants short ties that leave their rings outwards, and all rings within a frame. No change that
// brings two rings too near is ever accepted.

import { type Job, length, seededRandom } from './layout.ts';
import {
  type Arrangement,
  obstruction,
  outwardX,
  outwardY,
  type Pose,
  STRONG,
  type Tie,
} from './ring-arrangement.ts';
import { RING_GAP, tooNear } from './ring-field.ts';

const MAX_RINGS_AVOIDED = 16;
const TRIES_PER_RING = 300;
const MAX_TIE_VISITS = 1_500_000;

function tieCost(poses: Pose[], { here, there, weight }: Tie): number {
  const a = poses[here.ring];
  const b = poses[there.ring];
  const ax = outwardX(a, here);
  const ay = outwardY(a, here);
  const bx = outwardX(b, there);
  const by = outwardY(b, there);
  const dx = b.x + b.radius * bx - a.x - a.radius * ax;
  const dy = b.y + b.radius * by - a.y - a.radius * ay;
  const span = length(dx, dy);
  const inward =
    Math.max(0, 0.3 - (ax * dx + ay * dy) / span) + Math.max(0, 0.3 + (bx * dx + by * dy) / span);
  return weight * (span + 2.5 * inward);
}

/** Two rings with `count` strong ties between them. */
interface Way {
  a: number;
  b: number;
  count: number;
}

function waysToKeepClear({ poses, ties }: Arrangement): Way[] {
  const ways: Way[] = [];
  for (const { here, there, weight } of poses.length > MAX_RINGS_AVOIDED ? [] : ties.flat()) {
    if (weight < STRONG || here.ring > there.ring) continue;
    const known = ways.find(({ a, b }) => a === here.ring && b === there.ring);
    if (known) known.count++;
    else ways.push({ a: here.ring, b: there.ring, count: 1 });
  }
  return ways;
}

/** Everything that depends on the pose of one ring. */
function ringCost(arrangement: Arrangement, ways: Way[], index: number): number {
  const { poses, halfWidth, halfHeight } = arrangement;
  const pose = poses[index];
  const ties = arrangement.ties[index];
  const x = (Math.abs(pose.x) + pose.radius) / halfWidth;
  const y = (Math.abs(pose.y) + pose.radius) / halfHeight;
  let cost = 0.35 * halfHeight * (x * x * x * x + y * y * y * y * y * y);
  // Plain loops, since the first picture waits for this before the compiler has warmed up.
  for (let i = 0; i < ties.length; i++) cost += tieCost(poses, ties[i]);
  for (let i = 0; i < ways.length; i++) {
    const { a, b, count } = ways[i];
    if (a !== index && b !== index) {
      cost += 2 * count * obstruction(poses[a], poses[b], pose);
      continue;
    }
    for (let ring = 0; ring < poses.length; ring++) {
      if (ring !== a && ring !== b)
        cost += 2 * count * obstruction(poses[a], poses[b], poses[ring]);
    }
  }
  return cost;
}

/** The ring nudged, turned, or put beside a city that it is tied to. */
function propose(
  arrangement: Arrangement,
  index: number,
  heat: number,
  random: () => number,
): Pose {
  const { poses, ties } = arrangement;
  const pose = { ...poses[index] };
  const kind = random();
  const dx = 2 * random() - 1;
  const dy = 2 * random() - 1;
  if (kind < 0.4) {
    pose.x += dx * (0.15 + heat) * pose.radius;
    pose.y += dy * (0.15 + heat) * pose.radius;
    return pose;
  }
  const keep = kind < 0.55 ? 4 : 0;
  const turn = length(keep * pose.cos + dx, keep * pose.sin + dy);
  pose.cos = (keep * pose.cos + dx) / turn;
  pose.sin = (keep * pose.sin + dy) / turn;
  if (keep === 0 && random() < 0.5) pose.sense = -pose.sense;
  if (kind < 0.75 || ties[index].length === 0) return pose;

  const { here, there } = ties[index][Math.floor(random() * ties[index].length)];
  const host = poses[there.ring];
  const spread = 2.5 / Math.max(1, host.radius);
  const x = outwardX(host, there) + spread * (random() - 0.5);
  const y = outwardY(host, there) + spread * (random() - 0.5);
  const away = length(x, y);
  const apart = host.radius + pose.radius + RING_GAP + 0.5 * random();
  pose.x = host.x + (apart * x) / away;
  pose.y = host.y + (apart * y) / away;
  // Turned so that the tied city faces its host.
  pose.cos = -(x * here.x + y * pose.sense * here.y) / away;
  pose.sin = -(y * here.x - x * pose.sense * here.y) / away;
  return pose;
}

export function* improve(arrangement: Arrangement): Job<void> {
  const { poses, field, ties, free } = arrangement;
  const random = seededRandom();
  const isFree = new Set(free);
  const allWays = waysToKeepClear(arrangement);
  const visitsPerRound = free.reduce((sum, ring) => sum + 4 + ties[ring].length, 0);
  const rounds = Math.min(TRIES_PER_RING, Math.ceil(MAX_TIE_VISITS / visitsPerRound));
  const cost = (ways: Way[], index: number, other: number): number =>
    ringCost(arrangement, ways, index) + (other < 0 ? 0 : ringCost(arrangement, ways, other));
  const settle = (index: number, from: Pose): void => {
    if (from.x === poses[index].x && from.y === poses[index].y) return;
    field.remove(index, from);
    field.add(index);
  };

  for (let round = 0; round < rounds; round++) {
    const heat = (1 - round / rounds) * (1 - round / rounds);
    for (const index of free) {
      const old = poses[index];
      const pose = propose(arrangement, index, heat, random);
      const onlyTurned = pose.x === old.x && pose.y === old.y;
      const ways = onlyTurned ? [] : allWays;
      const other = onlyTurned ? -1 : field.blocker(pose, index);
      const otherOld = other < 0 ? old : poses[other];
      // A ring in the way is offered this one's place.
      const otherPose = other < 0 ? old : { ...otherOld, x: old.x, y: old.y };
      if (other >= 0) {
        pose.x = otherOld.x;
        pose.y = otherOld.y;
        if (!isFree.has(other) || tooNear(pose, otherPose)) continue;
        if (pose.radius > otherPose.radius && field.blocker(pose, index, other) >= 0) continue;
        if (pose.radius < otherPose.radius && field.blocker(otherPose, index, other) >= 0) continue;
      }
      const before = cost(ways, index, other);
      poses[index] = pose;
      if (other >= 0) poses[other] = otherPose;
      if (cost(ways, index, other) - before < 2 * heat * random()) {
        settle(index, old);
        if (other >= 0) settle(other, otherOld);
      } else {
        poses[index] = old;
        if (other >= 0) poses[other] = otherOld;
      }
    }
    yield;
  }
}
