// The ways of a cover by paths through a part. A hub takes any number of edges, so the edges chosen
// form trails. A city misses one for each edge short of two, and a hub misses one if its degree is
// odd. A component that misses nothing must be opened, and so misses two. Half of all that is
// missing is the number of paths.
//
// A way sorts its slots into classes, by component. Components that miss something need no
// telling apart, and form one class, the open one. A full slot is in a class by itself.
#pragma once

#include <cstdint>

#include "exact/tree/way_set.hpp"

namespace tsp12::trails {

// Two slots, joined by that many edges. Two edges need a hub at one end.
Way edges(int count, Slots hubs);

// Adds the edges of `other` to `way`. Requires that no city gets more than two.
void add(Way& way, const Way& other, Slots hubs);
// These slots' cities become inner ones.
void retire(Way& way, Slots slots);
// The same, but they miss nothing whatever their degree, and they open their components.
void release(Way& way, Slots slots);

Way moved(const Way& way, const SlotMap& to);

// Drops each way that another can replace in any answer, at no more cost. Returns its work.
std::int64_t prune(WaySet& set, Slots hubs);

}  // namespace tsp12::trails
