#include "colour/pieces.hpp"

namespace tsp12::colour {

Pieces::Pieces(const TwoMatching& f) : chains(f.n()), other_host(f.n(), no_city) {
  auto [paths, cycles] = paths_and_cycles(f);
  path_count = paths.count();
  all = std::move(paths);
  for (int cycle = 0; cycle < cycles.count(); ++cycle) all.add(cycles[cycle]);
  piece_of = cycle_of_cities(all);
  is_dissolved.resize(all.count());
}

Kind Pieces::kind(City city) const {
  const City other = mate[city];
  if (other == exposed) return Kind::exposed;
  if (other == in_gadget || piece_of[other] == piece_of[city]) return Kind::inside;
  return is_gone(other) ? Kind::host : Kind::linked;
}

}  // namespace tsp12::colour
