// Every number that shapes the tidy layout. Lengths are in rooms: a city's dot has a radius of at
// most 0.3. Links promise the places that these give, so a change needs a new layout's name.

export const MAX_TIDY_CITIES = 60;

/** The frame that the cities fill: its width over its height, and its area for each city. */
export const FRAME = { aspect: 1.8, area: 2.9 };

export const LENGTH = {
  /** Of an edge at rest. */
  edge: 1.5,
  /** No two cities end up nearer than this. */
  apart: 0.9,
  /** The search keeps two cities this far apart if it can, and a city this far from an edge. */
  spaced: 1.25,
  clear: 0.62,
  /** An edge that would pass nearer than this to a city bends round it. */
  grazing: 0.34,
};

/**
 * A cycle of up to `short` cities is kept convex and empty; one of up to `round`, less firmly. A
 * `corner` with a smaller sine than this starts to count as a dent: as one when it is straight, and
 * as at most `deepest` when it points inwards.
 */
export const CYCLE = { short: 6, round: 12, firmness: 0.25, corner: 0.4, deepest: 2 };

/**
 * By rank of edge: a 1-edge in use, another 1-edge, a 2-edge of the cover or the tour, and a 2-edge
 * that only some steps draw. A crossing costs the product of its two edges' weights.
 */
export const WEIGHT = [1.4, 1, 0.6, 0.1];
/** Among edges that need not cross at all, a crossing costs so many times more, by its later rank. */
export const NEEDLESS = [12, 12, 3.5];
/** By rank: the stiffness of the edge as a spring. */
export const SPRING = [0.2, 0.07, 0.04, 0.01];

/** What each flaw costs, where two unused 1-edges that cross cost 1. */
export const PRICE = {
  /** Two cities on one spot, falling to nothing at `LENGTH.spaced`. */
  crowding: 16,
  /** Two cities one room apart, falling with the square of their distance. It evens them out. */
  repulsion: 0.35,
  /** By rank: an edge through a city's centre, falling to nothing at `LENGTH.clear`. */
  grazing: [5, 3, 4, 1.5],
  /** A city one room outside the frame. */
  straying: 2,
  /** A cycle with no area, for each of its cities, falling to nothing at a regular polygon. */
  flatness: 1.2,
  /** A dent in a cycle, and a city inside a cycle that is not its own. */
  dent: 2,
  intruder: 4,
};

/**
 * The search is a tournament. In each round so many drawings, the best so far, are annealed for so
 * many sweeps over their cities, while the heat falls to nothing and the reach of a step shrinks.
 * 0 drawings stands for the best alone, however much effort there is to spare.
 */
export const ROUNDS = [
  { drawings: 12, sweeps: 3, heat: 0.3, reach: 1.2 },
  { drawings: 3, sweeps: 10, heat: 0.6, reach: 1.2 },
  { drawings: 0, sweeps: 42, heat: 0.5, reach: 1.5 },
  { drawings: 0, sweeps: 10, heat: 0, reach: 0.3 },
];

/**
 * In a sweep each city tries so many places and one for each of its edges, this share of them far
 * from where it is. One city in `swapEvery` also tries to change places with a neighbour.
 */
export const TRIES = { places: 8, far: 0.45, swapEvery: 3 };

/**
 * `ROUNDS` is meant for sweeps of so many `tests`, at up to so many `cities`. More cities may take
 * longer, by their fifth power, up to `longest` times. A quicker sweep buys more drawings: up to
 * `most` times as many, and fewer past those cities. A slower one has fewer, and then fewer sweeps
 * too, once under one part in `lastRounds` is left.
 */
export const EFFORT = { tests: 44_000, cities: 30, longest: 6, most: 2, lastRounds: 2.8 };

/**
 * Past so many `edges` for each city, crossings among the unused edges would drown all else. So for
 * each time that the square of the density passes that bound's, these grow by such a share of their
 * own: the heat, the flaws of the edges in use, those of the cycles' shapes, and the frame's area.
 * Two stop at so many times: more weight would cost thousands of crossings and still not untangle
 * the tour, and in more area the names would not fit their dots.
 */
export const DENSE = {
  edges: 1.8,
  heat: 2.5,
  inUse: 1.5,
  shapes: 0.3,
  area: 0.15,
  mostInUse: 3,
  mostArea: 2.1,
};

/**
 * So many faces of a plane drawing are each tried as the outer one. Such a start is cramped, so it
 * is first annealed by itself, with crossings so much dearer that it stays plane as it unfolds. That
 * `leaves` such a share of the effort for the rounds.
 */
export const UNFOLDING = {
  faces: 3,
  strictness: 8,
  sweeps: 10,
  heat: 0.5,
  reach: 1.5,
  leaves: 0.7,
};

/** How many starts there are, their passes over all pairs, and by rank the lengths they aim for. */
export const STRESS = {
  starts: 36,
  passes: 14,
  cooling: 0.6,
  lengths: [
    [1, 1.3, 1.6, 3],
    [1, 1, 5, 5],
    [1, 3, 1.3, 5],
  ],
};

/** Own coordinates: a room is this share of their even spacing, or of their least if more. */
export const NUDGE = { ofEven: 0.55, ofLeast: 0.7, apart: 1.1, passes: 400 };
