// A relaxation that gives dense graphs a small treewidth. A connected set of cities shrinks to one
// node, a hub, which takes any number of edges, and up to two from each neighbour. An edge between
// two of its neighbours can then be replaced by a detour through the hub, so it is dropped.
// Whichever sets are shrunk, a cover by k paths becomes trails that miss at most 2k (see
// trails.hpp), so a bound on the trails is a bound on the paths.
//
// The sets are those of Ryjáček's closure: a city whose neighbours are connected among themselves
// might as well be in a clique with them. That loses nothing in a graph with no claw (a city with
// three neighbours, no two of them adjacent). In other graphs it seldom loses anything, provided
// that the centres of claws are not relied on to connect the neighbours.
#pragma once

#include <cstdint>
#include <vector>

#include "exact/reduce.hpp"
#include "graph/deadline.hpp"

namespace tsp12 {

struct ShrunkKernel {
  Kernel kernel;              // its nodes are the cities left, and then the hubs
  std::vector<City> cities;   // by node, for those that are not hubs
  std::vector<City> node_of;  // by city

  City first_hub() const { return static_cast<City>(cities.size()); }
};

// The cities that are `spared`, or have a forced edge, stay out of the hubs. Adds to `work`.
ShrunkKernel shrink_to_hubs(const Kernel& kernel, const std::vector<bool>& spared,
                            std::int64_t& work, const Deadline& deadline);

}  // namespace tsp12
