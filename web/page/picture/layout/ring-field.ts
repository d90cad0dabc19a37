import type { Ring } from './layout.ts';

/** The clear space between any two rings. */
export const RING_GAP = 1.2;

/** Rings in a grid of cells, to find quickly whether a place is free. */
export class RingField {
  private readonly rings: Ring[];
  private readonly cell: number;
  private readonly cells = new Map<number, number[]>();

  constructor(rings: Ring[]) {
    this.rings = rings;
    // At the root mean square radius, all the rings together touch few cells each.
    const squares = rings.reduce((sum, { radius }) => sum + radius * radius, 0);
    this.cell = 2 * (2 * Math.sqrt(squares / rings.length) + RING_GAP);
  }

  add(index: number): void {
    this.visit(this.rings[index], (members) => {
      members.push(index);
    });
  }

  /** `place` is where the ring was when it was added. */
  remove(index: number, place: Ring): void {
    this.visit(place, (members) => {
      members.splice(members.indexOf(index), 1);
    });
  }

  /** An added ring, other than these two, that is too near `place`; or -1. */
  blocker(place: Ring, index: number, other = -1): number {
    let found = -1;
    this.visit(place, (members) => {
      for (const member of members) {
        if (member !== index && member !== other && tooNear(place, this.rings[member])) {
          found = member;
        }
      }
    });
    return found;
  }

  private visit({ x, y, radius }: Ring, action: (members: number[]) => void): void {
    const { cell, cells } = this;
    const reach = radius + RING_GAP / 2;
    for (let row = Math.floor((y - reach) / cell); row * cell <= y + reach; row++) {
      for (let column = Math.floor((x - reach) / cell); column * cell <= x + reach; column++) {
        const key = row * 16384 + column;
        if (!cells.has(key)) cells.set(key, []);
        action(cells.get(key) as number[]);
      }
    }
  }
}

export function tooNear(a: Ring, b: Ring): boolean {
  const apart = a.radius + b.radius + RING_GAP;
  return (a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y) < apart * apart;
}
