#include "colour/dissolve.hpp"

#include <deque>

#include "colour/short_cycle.hpp"

namespace tsp12::colour {
namespace {

std::vector<int> chain_ends_of(const ShortCycle& cycle, const Pieces& pieces) {
  std::vector<int> ends;
  for (const City city : cycle.cities) {
    const City other = pieces.other_host[city];
    const auto found = std::find(cycle.cities.begin(), cycle.cities.end(), other);
    const int place = static_cast<int>(found - cycle.cities.begin());
    ends.push_back(other == no_city ? dead_end : found == cycle.cities.end() ? elsewhere : place);
  }
  return ends;
}

// Tells the hosts of each chain that the split has made or changed of one another.
void introduce_hosts(const ShortCycle& cycle, Split split, std::span<const int> ends,
                     Pieces& pieces) {
  const int length = static_cast<int>(ends.size());
  for (int place = 0; place < length; ++place) {
    const int end = ends[place];
    if (end >= 0 && split.degree[place] < 2 && split.degree[end] < 2) unite(split.path, place, end);
  }
  std::array<City, 6> first_host;
  first_host.fill(no_city);
  for (int place = 0; place < length; ++place) {
    const City city = cycle.cities[place];
    const bool is_linked = cycle.kinds[place] == Kind::linked;
    if (!is_linked && ends[place] != elsewhere) continue;
    const City host = is_linked ? pieces.mate[city] : pieces.other_host[city];
    pieces.other_host[host] = no_city;
    if (split.degree[place] == 2) continue;
    City& first = first_host[split.path[place]];
    pieces.other_host[host] = first;
    if (first != no_city) pieces.other_host[first] = host;
    first = host;
  }
}

void dissolve(const ShortCycle& cycle, Pieces& pieces, const Rules& rules) {
  const std::vector<int> ends = chain_ends_of(cycle, pieces);
  // The lemma says that there is one. If not, the classes are still paths, and their count decides.
  const Split split = way_to_split(cycle, ends, rules).value_or(Split());
  introduce_hosts(cycle, split, ends, pieces);
  for (const auto [u, v] : split.edges) pieces.chains.join(cycle.cities[u], cycle.cities[v]);
  for (std::size_t place = 0; place < ends.size(); ++place) {
    const City city = cycle.cities[place];
    const Kind kind = cycle.kinds[place];
    const bool is_end = split.degree[place] < 2;
    if (kind == Kind::linked && is_end) continue;
    if (kind == Kind::host && is_end) pieces.chains.join(city, pieces.mate[city]);
    if (kind == Kind::host || kind == Kind::linked) pieces.mate[pieces.mate[city]] = exposed;
    pieces.mate[city] = exposed;
  }
  pieces.is_dissolved[pieces.home[cycle.cities[0]]] = true;
}

void keep(const ShortCycle& cycle, const Keeping& keeping, Pieces& pieces, Cutting& cutting) {
  const auto cities = cycle.cities;
  for (std::size_t place = 0; place < cities.size(); ++place) {
    if (cycle.kinds[place] == Kind::inside) pieces.mate[cities[place]] = in_gadget;
  }
  for (const auto [u, v] : keeping.chords) {
    pieces.mate[cities[u]] = cities[v];
    pieces.mate[cities[v]] = cities[u];
  }
  for (std::size_t scheme = 0; scheme < cutting.size(); ++scheme) {
    for (const int place : keeping.cutting[scheme]) cutting[scheme][cities[place]] = true;
  }
  const auto first = pieces.all.cities.begin() + pieces.all.starts[pieces.home[cities[0]]];
  if (keeping.is_reversed) std::reverse(first, first + std::ssize(cities));
}

}  // namespace

Cutting dissolve_or_keep(const Graph& graph, Pieces& pieces, const Rules& rules, Tally& tally) {
  const auto is_short = [&](int piece) {
    return pieces.is_cycle(piece) && !pieces.is_dissolved[piece] &&
           std::ssize(pieces.all[piece]) < rules.ratio;
  };
  std::deque<int> doubtful;
  for (int piece = pieces.path_count; piece < pieces.all.count(); ++piece)
    doubtful.push_back(piece);
  for (; !doubtful.empty(); doubtful.pop_front()) {
    if (!is_short(doubtful.front())) continue;
    const ShortCycle cycle(graph, pieces, doubtful.front());
    if (way_to_keep(cycle, rules)) continue;
    for (const City city : cycle.cities) {
      if (pieces.kind(city) == Kind::linked) doubtful.push_back(pieces.home[pieces.mate[city]]);
    }
    dissolve(cycle, pieces, rules);
    ++tally.dissolved[cycle.cities.size()];
  }

  Cutting cutting{std::vector<bool>(graph.n()), std::vector<bool>(graph.n())};
  for (int piece = pieces.path_count; piece < pieces.all.count(); ++piece) {
    if (!is_short(piece)) continue;
    const ShortCycle cycle(graph, pieces, piece);
    if (const auto keeping = way_to_keep(cycle, rules)) keep(cycle, *keeping, pieces, cutting);
  }
  return cutting;
}

}  // namespace tsp12::colour
