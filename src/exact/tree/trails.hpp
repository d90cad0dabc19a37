// The states of a part, when the question is a cover by paths. A hub takes any number of edges, so
// the edges chosen form trails, and the cost to minimise is the number of their ends, which is
// called `missing`. A city misses one for each edge short of two, and a hub misses one if its
// degree is odd. A component with no such end is a closed trail, which has to be cut open, and so
// misses two. Half of the total is the number of paths.
//
// A state sorts its slots into classes, by the component that they lie in. Components that already
// have an end will never need cutting, so they need no telling apart: they form one class, the open
// one. A full slot takes no more edges, and is in a class by itself.
#pragma once

#include <cstdint>

#include "exact/tree/state_table.hpp"

namespace tsp12::trails {

// The state of a single edge between slots 0 and 1, taken `count` times. Only an edge to a hub can
// be taken twice.
State edges(int count, Slots hubs);

// Adds the edges of `other` to `state`. Requires that no city gets more than two.
void add(State& state, const State& other, Slots hubs);
// Takes these slots' cities off the border, and adds what they miss to the state.
void forget(State& state, Slots slots);
// Also takes them off the border, but as a relaxation: they miss nothing whatever their degree, and
// their components count as open.
void release(State& state, Slots slots);

// The same state, with its slots renumbered.
State moved(const State& state, const SlotMap& to);

// Drops each state that another can replace in any answer, at no more cost. Returns its work.
std::int64_t prune(StateTable& table, Slots hubs);

}  // namespace tsp12::trails
