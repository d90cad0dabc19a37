#include "colour/dissolve.hpp"

#include <deque>

#include "colour/short_cycle.hpp"

namespace tsp12::colour {
namespace {

// For each host of the cycle, finds the place of its chain's other host, as `way_to_split` expects
// it. A city that is not a host gets `no_other_host`.
std::vector<int> other_host_places(const ShortCycle& cycle, const Pieces& pieces) {
  std::vector<int> other_hosts;
  for (const City city : cycle.cities) {
    const City other = pieces.other_host[city];
    const auto found = std::find(cycle.cities.begin(), cycle.cities.end(), other);
    const int place = static_cast<int>(found - cycle.cities.begin());
    other_hosts.push_back(other == no_city              ? no_other_host
                          : found == cycle.cities.end() ? on_another_piece
                                                        : place);
  }
  return other_hosts;
}

// Brings `other_host` up to date for the hosts, on other pieces, of the chains that the split makes
// or changes. It must run before `dissolve` changes the matching.
void update_other_hosts(const ShortCycle& cycle, Split split, std::span<const int> other_hosts,
                        Pieces& pieces) {
  const int length = static_cast<int>(other_hosts.size());
  for (int place = 0; place < length; ++place) {
    const int other = other_hosts[place];
    // A chain with both hosts at ends of the split makes their paths part of one chain.
    if (other >= 0 && !split.is_middle(place) && !split.is_middle(other))
      unite(split.path, place, other);
  }
  // By the name of a resulting chain, this is the last host found for it.
  std::array<City, longest_short_cycle> host_of_path;
  host_of_path.fill(no_city);
  for (int place = 0; place < length; ++place) {
    const City city = cycle.cities[place];
    const bool is_linked = cycle.kinds[place] == Kind::linked;
    if (!is_linked && other_hosts[place] != on_another_piece) continue;
    const City host = is_linked ? pieces.mate[city] : pieces.other_host[city];
    pieces.other_host[host] = no_city;
    if (split.is_middle(place)) continue;
    City& earlier = host_of_path[split.path[place]];
    pieces.other_host[host] = earlier;
    if (earlier != no_city) pieces.other_host[earlier] = host;
    earlier = host;
  }
}

// Turns the cycle into chains by an affordable split (Lemma 3).
void dissolve(const ShortCycle& cycle, Pieces& pieces, const Rules& rules) {
  const std::vector<int> other_hosts = other_host_places(cycle, pieces);
  // Lemma 5 says that there is a split. Should it be wrong, the empty split is used:
  // the classes are still valid, and the final count decides whether the ratio is claimed.
  const Split split = way_to_split(cycle, other_hosts, rules).value_or(Split());
  update_other_hosts(cycle, split, other_hosts, pieces);
  for (const auto [u, v] : split.edges) pieces.chains.join(cycle.cities[u], cycle.cities[v]);
  for (int place = 0; place < std::ssize(other_hosts); ++place) {
    const City city = cycle.cities[place];
    const Kind kind = cycle.kinds[place];
    const bool is_end = !split.is_middle(place);
    // A linked end keeps its mate and becomes a port. Every other city leaves the matching, and an
    // end that is a host is first joined to its chain, unless that would close a cycle.
    if (kind == Kind::linked && is_end) continue;
    if (kind == Kind::host && is_end) pieces.chains.join(city, pieces.mate[city]);
    if (kind == Kind::host || kind == Kind::linked) pieces.mate[pieces.mate[city]] = exposed;
    pieces.mate[city] = exposed;
  }
  pieces.is_dissolved[pieces.piece_of[cycle.cities[0]]] = true;
}

// Replaces the matching inside the cycle by the chosen chords, marks the cutting cities, and turns
// the cycle to the chosen direction.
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
  const auto first = pieces.all.cities.begin() + pieces.all.starts[pieces.piece_of[cities[0]]];
  if (keeping.is_reversed) std::reverse(first, first + std::ssize(cities));
}

}  // namespace

Cutting dissolve_or_keep(const Graph& graph, Pieces& pieces, const Rules& rules, Tally& tally) {
  const auto is_short = [&](int piece) {
    return pieces.is_cycle(piece) && !pieces.is_dissolved[piece] &&
           rules.is_short(pieces.all[piece].size());
  };
  std::deque<int> to_examine;
  for (int piece = pieces.path_count; piece < pieces.all.count(); ++piece)
    to_examine.push_back(piece);
  for (; !to_examine.empty(); to_examine.pop_front()) {
    if (!is_short(to_examine.front())) continue;
    const ShortCycle cycle(graph, pieces, to_examine.front());
    if (way_to_keep(cycle, rules)) continue;
    for (const City city : cycle.cities) {
      // The mate is about to become a host or exposed, so its cycle must be examined again.
      if (pieces.kind(city) == Kind::linked)
        to_examine.push_back(pieces.piece_of[pieces.mate[city]]);
    }
    dissolve(cycle, pieces, rules);
    ++tally.dissolved[cycle.cities.size()];
  }

  // No city changes its kind from here on, so the choices for the kept cycles are final.
  Cutting cutting{std::vector<bool>(graph.n()), std::vector<bool>(graph.n())};
  for (int piece = pieces.path_count; piece < pieces.all.count(); ++piece) {
    if (!is_short(piece)) continue;
    const ShortCycle cycle(graph, pieces, piece);
    if (const auto keeping = way_to_keep(cycle, rules)) keep(cycle, *keeping, pieces, cutting);
  }
  return cutting;
}

}  // namespace tsp12::colour
