#include "graph/path_set.hpp"

#include <numeric>

namespace tsp12 {

PathSet::PathSet(City n) : edges_(n), other_end_(n) {
  std::iota(other_end_.begin(), other_end_.end(), 0);
}

bool PathSet::join(City u, City v) {
  const City beyond_u = other_end_[u];
  if (beyond_u == no_city || beyond_u == v) return false;
  const City beyond_v = other_end_[v];
  if (beyond_v == no_city) return false;
  other_end_[u] = other_end_[v] = no_city;
  other_end_[beyond_u] = beyond_v;
  other_end_[beyond_v] = beyond_u;
  edges_.add(u, v);
  return true;
}

}  // namespace tsp12
