#include "colour/short_cycle.hpp"

namespace tsp12::colour {
namespace {

int count_of(const ShortCycle& cycle, Kind kind) {
  return static_cast<int>(std::count(cycle.kinds.begin(), cycle.kinds.end(), kind));
}

// Lists every set of the cycle's edges that can be built by adding an edge uv only when `fits(set,
// u, v)` holds. The largest sets come first.
template <class Fits>
std::vector<Split> subsets(const ShortCycle& cycle, Fits fits) {
  std::vector<Split> all(1);
  for (const auto [u, v] : cycle.edges) {
    const std::size_t count = all.size();
    for (std::size_t i = 0; i < count; ++i) {
      if (!fits(all[i], u, v)) continue;
      Split grown = all[i];
      grown.edges.push_back({u, v});
      ++grown.degree[u], ++grown.degree[v];
      unite(grown.path, u, v);
      all.push_back(std::move(grown));
    }
  }
  std::stable_sort(all.begin(), all.end(),
                   [](const Split& a, const Split& b) { return a.edges.size() > b.edges.size(); });
  return all;
}

// With these chords and this direction, chooses the fewest cutting cities that give a demand in
// every scheme (K1). Fails if the free cities' tokens cannot pay for them (K3).
std::optional<Keeping> keeping_with(const ShortCycle& cycle, const Split& chords, bool is_reversed,
                                    const Rules& rules) {
  const int length = static_cast<int>(cycle.kinds.size());
  // A chain can attach to its host when the edge into that host is cut. So a free city just before
  // a host must be cutting (K2), and such cities go first in the list.
  std::vector<int> free;
  int forced = 0;
  for (int place = 0; place < length; ++place) {
    if (cycle.kinds[place] != Kind::inside || chords.degree[place] > 0) continue;
    const bool must_cut =
        cycle.kinds[(place + (is_reversed ? length - 1 : 1)) % length] == Kind::host;
    free.insert(must_cut ? free.begin() + forced++ : free.end(), place);
  }
  const int wild = static_cast<int>(chords.edges.size()) + count_of(cycle, Kind::host) +
                   count_of(cycle, Kind::exposed);
  Keeping keeping{is_reversed, chords.edges, {}};
  int tokens = static_cast<int>(free.size());
  for (int colours = fewest_colours; colours <= rules.most_colours; ++colours) {
    int cuts = forced;
    while (demand_of(colours, length, wild + cuts, count_of(cycle, Kind::linked)) == Demand::none)
      ++cuts;
    tokens -= rules.path_price * cuts;
    if (tokens < 0) return std::nullopt;
    keeping.cutting[colours - fewest_colours].assign(free.begin(), free.begin() + cuts);
  }
  return keeping;
}

// Whether the cycle's tokens, with those of the chains that the split would join, meet the needs of
// the chains that would result (section 3).
bool is_affordable(const ShortCycle& cycle, Split split, std::span<const int> other_hosts,
                   const Rules& rules) {
  const int length = static_cast<int>(cycle.kinds.size());
  const auto& needs = rules.chain_needs;
  int tokens = length + exposure_tokens * count_of(cycle, Kind::exposed);
  std::vector<int> ports;
  for (int place = 0; place < length; ++place) {
    const Kind kind = cycle.kinds[place];
    const int other = other_hosts[place];
    if (kind != Kind::linked && kind != Kind::host) continue;
    if (split.is_middle(place)) {
      // A middle city gives up its edge of the matching, and pays the city or chain that loses it.
      tokens -= exposure_tokens;
    } else if (kind == Kind::linked || other == on_another_piece) {
      // This end leads to a port: the city itself, or the far end of the chain that it hosts.
      tokens += kind == Kind::host ? needs[2] : 0;
      ports.push_back(place);
    } else if (other == no_other_host) {
      tokens += needs[1];
    } else if (split.is_middle(other)) {
      // The chain's other host is a middle city, whose payment comes back with the chain.
      tokens += needs[2] + exposure_tokens;
    } else if (place < other) {
      // The chain joins two ends of the split, and is counted at the lower one.
      tokens += needs[2];
      unite(split.path, place, other);
    }
  }
  // Each name that is left stands for one resulting chain.
  for (int name = 0; name < length; ++name) {
    if (split.path[name] != name) continue;
    tokens -= needs[std::count_if(ports.begin(), ports.end(),
                                  [&](int port) { return split.path[port] == name; })];
  }
  return tokens >= 0;
}

}  // namespace

void unite(ByPlace& path, int a, int b) {
  std::replace(path.begin(), path.end(), int{path[b]}, int{path[a]});
}

Demand demand_of(int colours, int length, int wild_cards, int links) {
  if (wild_cards > 0) return wild_cards + links >= colours ? Demand::a : Demand::none;
  if (links > colours) return Demand::b;
  const bool can_pass = length == colours || (colours == 3 && length == square);
  return links == colours && can_pass ? Demand::p : Demand::none;
}

ShortCycle::ShortCycle(const Graph& graph, const Pieces& pieces, int piece)
    : cities(pieces.all[piece]) {
  for (int place = 0; place < std::ssize(cities); ++place) {
    kinds.push_back(pieces.kind(cities[place]));
    for (int later = place + 1; later < std::ssize(cities); ++later) {
      if (graph.has_edge(cities[place], cities[later])) edges.push_back({place, later});
    }
  }
}

std::optional<Keeping> way_to_keep(const ShortCycle& cycle, const Rules& rules) {
  const auto pairs_inside = [&](const Split& chords, int u, int v) {
    return cycle.kinds[u] == Kind::inside && cycle.kinds[v] == Kind::inside &&
           chords.degree[u] + chords.degree[v] == 0;
  };
  for (const Split& chords : subsets(cycle, pairs_inside)) {
    for (const bool is_reversed : {false, true}) {
      if (auto keeping = keeping_with(cycle, chords, is_reversed, rules)) return keeping;
    }
  }
  return std::nullopt;
}

std::optional<Split> way_to_split(const ShortCycle& cycle, std::span<const int> other_hosts,
                                  const Rules& rules) {
  const auto leaves_paths = [](const Split& split, int u, int v) {
    return !split.is_middle(u) && !split.is_middle(v) && split.path[u] != split.path[v];
  };
  for (const Split& split : subsets(cycle, leaves_paths)) {
    if (is_affordable(cycle, split, other_hosts, rules)) return split;
  }
  return std::nullopt;
}

}  // namespace tsp12::colour
