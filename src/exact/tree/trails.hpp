// The states of a cover by paths through a part. A hub takes any number of edges, so the edges
// chosen form trails. A city misses one for each edge short of two, and a hub misses one if its
// degree is odd. A component that misses nothing must be opened, and so misses two. Half of all
// that is missing is the number of paths.
//
// A state sorts its slots into classes, by component. Components that miss something need no
// telling apart, and form one class, the open one. A full slot is in a class by itself.
#pragma once

#include <cstdint>

#include "exact/tree/state_table.hpp"

namespace tsp12::trails {

// Two slots, joined by that many edges. Two edges need a hub at one end.
State edges(int count, Slots hubs);

// Adds the edges of `other` to `state`. Requires that no city gets more than two.
void add(State& state, const State& other, Slots hubs);
// These slots' cities become inner ones.
void forget(State& state, Slots slots);
// The same, but they miss nothing whatever their degree, and they open their components.
void release(State& state, Slots slots);

State moved(const State& state, const SlotMap& to);

// Drops each state that another can replace in any answer, at no more cost. Returns its work.
std::int64_t prune(StateTable& table, Slots hubs);

}  // namespace tsp12::trails
