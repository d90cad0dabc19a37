// Builds the class of one colour (section 6). It takes the chains, F less the edge that leaves each
// city of that colour, and the links and chords of that colour. It then attaches the chains to
// their hosts where the cuts have made room.
#include <utility>

#include "colour/scheme.hpp"

namespace tsp12::colour {
namespace {

// A cycle with demand P loses exactly one edge in each class. Returns the city that this edge
// leaves, and whether the result is a pass: a path through the whole cycle with a link of this
// colour at each end.
std::pair<City, bool> cut_of_passable(std::span<const City> cycle, const Orientation& orientation,
                                      const Scheme& scheme, int colour) {
  City cut = cycle[0];
  for (const City city : cycle) {
    if (scheme.colour[city] != colour) continue;
    if (scheme.colour[orientation.after[city]] == colour) return {city, true};
    cut = city;
  }
  return {cut, false};
}

// Records the cycle that the edge `closing` would complete, if it is a ring, made of passes alone.
// By Lemma 9, that is the only way in which a link or chord can fail to join two paths.
void note_ring(Edge closing, const std::vector<bool>& is_passed, const Pieces& pieces,
               Class& made) {
  std::vector<City> ring;
  for (City previous = no_city, at = closing.u; at != no_city;) {
    if (!is_passed[pieces.piece_of[at]]) return;
    ring.push_back(at);
    at = made.paths.edges().next(std::exchange(previous, at), at);
  }
  if (ring.back() == closing.v) made.rings.add(ring);
}

}  // namespace

Class class_of(const Pieces& pieces, const Orientation& orientation, const Scheme& scheme,
               int colour) {
  Class made{pieces.chains, {}, {}};
  const auto has_colour = [&](City city) { return scheme.colour[city] == colour; };
  std::vector<bool> is_passed(pieces.all.count());
  for (int piece = 0; piece < pieces.all.count(); ++piece) {
    if (pieces.is_dissolved[piece]) continue;
    const auto cities = pieces.all[piece];
    City only_cut = no_city;
    if (scheme.passable[piece]) {
      const auto [cut, is_pass] = cut_of_passable(cities, orientation, scheme, colour);
      only_cut = cut;
      is_passed[piece] = is_pass;
    }
    for (const City city : pieces.is_cycle(piece) ? cities : cities.first(cities.size() - 1)) {
      if (only_cut == no_city ? !has_colour(city) : city != only_cut)
        made.paths.join(city, orientation.after[city]);
    }
  }
  for (City city = 0; city < std::ssize(pieces.mate); ++city) {
    const City mate = pieces.mate[city];
    if (has_colour(city)) made.coloured.push_back(city);
    if (mate < 0 || pieces.is_gone(city)) continue;
    if (orientation.is_first_host[city]) {
      const City before = orientation.before[city];
      // The host is the end of a path if the edge out of it or into it is cut, or if it has none.
      if (has_colour(city) || has_colour(before) || before == city) made.paths.join(city, mate);
    } else if (has_colour(city) && city < mate && !pieces.is_gone(mate) &&
               !made.paths.join(city, mate)) {
      note_ring({city, mate}, is_passed, pieces, made);
    }
  }
  // Second hosts come last, because they can close a cycle that is not a ring. `join` then refuses
  // the edge, and Lemma 10 bounds how often that happens.
  for (const City host : orientation.second_hosts) {
    if (has_colour(host)) made.paths.join(host, pieces.mate[host]);
  }
  return made;
}

}  // namespace tsp12::colour
