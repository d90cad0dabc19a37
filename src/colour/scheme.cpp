#include "colour/scheme.hpp"

#include "colour/link_colours.hpp"
#include "colour/short_cycle.hpp"

namespace tsp12::colour {
namespace {

// In the multigraph of links, demand P takes one node for the even places and one for the odd.
// Demands A and B leave the second node unused.
constexpr int nodes_per_cycle = 2;

// Colours the links first, since each concerns two pieces, and then the wild cards of each piece.
class Painter {
 public:
  Painter(const Pieces& pieces, const Orientation& orientation, const std::vector<bool>& cutting,
          int colours)
      : pieces_(pieces),
        orientation_(orientation),
        cutting_(cutting),
        q_(colours),
        scheme_{std::vector<int>(cutting.size(), no_colour),
                std::vector<bool>(pieces.all.count())} {}

  Scheme run(Tally& tally) && {
    paint_links(tally);
    for (int piece = 0; piece < pieces_.all.count(); ++piece) {
      if (pieces_.is_dissolved[piece]) continue;
      paint_wild_cards(piece);
      if (pieces_.is_cycle(piece) && !scheme_.passable[piece]) supply_missing_colours(piece);
    }
    return std::move(scheme_);
  }

 private:
  bool has_chord(City city) const {
    return pieces_.kind(city) == Kind::inside && pieces_.mate[city] != in_gadget;
  }
  // Whether the city is a wild card. A chord is a single wild card, and counts at its lower end.
  bool is_wild(City city) const {
    const Kind kind = pieces_.kind(city);
    return kind == Kind::inside ? cutting_[city] || pieces_.mate[city] > city
                                : kind != Kind::linked;
  }
  // Colours the city, and the other end of its link or chord if it has one.
  void paint(City city, int colour) {
    scheme_.colour[city] = colour;
    if (has_chord(city) || pieces_.kind(city) == Kind::linked)
      scheme_.colour[pieces_.mate[city]] = colour;
  }

  // Chooses the links that each cycle's demand applies to, and sets `node_of` at their cities to
  // the cycle's node in the multigraph of links. Returns the number of nodes used.
  int place_demands(std::vector<int>& node_of, Tally& tally) {
    int nodes = 0;
    for (int piece = pieces_.path_count; piece < pieces_.all.count(); ++piece) {
      if (pieces_.is_dissolved[piece]) continue;
      const auto cycle = pieces_.all[piece];
      const int length = static_cast<int>(cycle.size());
      std::vector<int> linked;
      int wild = 0;
      for (int place = 0; place < length; ++place) {
        if (pieces_.kind(cycle[place]) == Kind::linked) linked.push_back(place);
        wild += int{is_wild(cycle[place])};
      }
      const Demand demand = demand_of(q_, length, wild, static_cast<int>(linked.size()));
      ++tally.demands[q_ - fewest_colours][static_cast<int>(demand)];
      if (demand == Demand::none) continue;
      scheme_.passable[piece] = demand == Demand::p;
      if (demand != Demand::p) linked.resize(demand == Demand::b ? q_ + 1 : std::max(0, q_ - wild));
      for (const int place : linked)
        node_of[cycle[place]] = nodes + (demand == Demand::p ? place % 2 : 0);
      nodes += nodes_per_cycle;
    }
    return nodes;
  }

  // Colours the links so that every demand is met (Lemma 7). An end with no demand becomes a node
  // of its own, and a link with no demand at either end keeps colour 0.
  void paint_links(Tally& tally) {
    std::vector<int> node_of(cutting_.size(), no_city);
    int nodes = place_demands(node_of, tally);
    const auto node_at = [&](City city) {
      return node_of[city] == no_city ? nodes++ : node_of[city];
    };
    std::vector<Edge> links;
    std::vector<City> lower_ends;
    for (City city = 0; city < std::ssize(node_of); ++city) {
      const City mate = pieces_.mate[city];
      if (mate < city || pieces_.is_gone(city) || pieces_.kind(city) != Kind::linked) continue;
      paint(city, 0);
      if (node_of[city] == no_city && node_of[mate] == no_city) continue;
      links.push_back({node_at(city), node_at(mate)});
      lower_ends.push_back(city);
    }
    const std::vector<int> colours = colour_links(nodes, std::move(links), q_, tally);
    for (std::size_t link = 0; link < colours.size(); ++link)
      paint(lower_ends[link], colours[link]);
  }

  // Whether giving the host this colour would break a rule of Lemma 8. A first host must differ
  // from the city before it, so that its chain is attached in two classes. With four colours, a
  // second host on the same cycle must also differ from that city, so that its chain is not refused
  // (Lemma 10).
  bool clashes(City host, int colour) const {
    const auto has = [&](City other) { return other != host && scheme_.colour[other] == colour; };
    const auto shares_cycle = [&](City city) {
      const City other = pieces_.other_host[city];
      return q_ == 4 && other != no_city && pieces_.piece_of[other] == pieces_.piece_of[city] &&
             pieces_.is_cycle(pieces_.piece_of[city]);
    };
    const auto& [before, after, is_first, seconds] = orientation_;
    // The host may be the city before a first host, as well as a host of its own chain.
    const City next = after[host];
    if (is_first[next] && (has(next) || (shares_cycle(next) && has(pieces_.other_host[next]))))
      return true;
    return is_first[host] ? has(before[host])
                          : shares_cycle(host) && has(before[pieces_.other_host[host]]);
  }

  // Hosts come last, since only they are constrained. Each must avoid at most q - 1 colours, so the
  // last colour needs no test.
  void paint_wild_cards(int piece) {
    for (const City city : pieces_.all[piece]) {
      if (is_wild(city) && pieces_.kind(city) != Kind::host) paint(city, 0);
    }
    for (const City city : pieces_.all[piece]) {
      if (pieces_.kind(city) != Kind::host) continue;
      int colour = 0;
      while (colour + 1 < q_ && clashes(city, colour)) ++colour;
      paint(city, colour);
    }
  }

  // Gives each colour that the cycle lacks to a wild card whose own colour is repeated there. No
  // other city of the cycle has the new colour, so no host comes to clash (Lemma 8).
  void supply_missing_colours(int piece) {
    std::array<int, max_colours> uses{};
    for (const City city : pieces_.all[piece]) {
      if (is_wild(city) || pieces_.kind(city) == Kind::linked) ++uses[scheme_.colour[city]];
    }
    for (const City city : pieces_.all[piece]) {
      const int colour =
          static_cast<int>(std::find(uses.begin(), uses.begin() + q_, 0) - uses.begin());
      if (colour == q_) return;
      if (!is_wild(city) || uses[scheme_.colour[city]] == 1) continue;
      --uses[scheme_.colour[city]];
      ++uses[colour];
      paint(city, colour);
    }
  }

  const Pieces& pieces_;
  const Orientation& orientation_;
  const std::vector<bool>& cutting_;
  int q_;
  Scheme scheme_;
};

}  // namespace

Orientation::Orientation(const Pieces& pieces)
    : before(pieces.piece_of.size()), after(before.size()), is_first_host(before.size()) {
  for (int piece = 0; piece < pieces.all.count(); ++piece) {
    for_each_edge(pieces.all[piece], [&](City u, City v) { after[u] = v, before[v] = u; });
  }
  std::vector<bool> is_named(before.size());
  for (const City city : pieces.all.cities) {
    if (is_named[city] || pieces.is_gone(city) || pieces.kind(city) != Kind::host) continue;
    City x = city;
    City y = pieces.other_host[city];
    if (y != no_city) {
      is_named[y] = true;
      // Here x becomes the first host and y the second. On a path, x must be the later, so that the
      // chain cannot close a cycle with a stretch from x to y (Lemma 10). On a cycle, y must not be
      // the city before x, because `clashes` makes it differ from that city.
      const int piece = pieces.piece_of[x];
      if (pieces.piece_of[y] == piece && (!pieces.is_cycle(piece) || before[x] == y))
        std::swap(x, y);
      second_hosts.push_back(y);
    }
    is_first_host[x] = true;
  }
}

Scheme colour_cities(const Pieces& pieces, const Orientation& orientation,
                     const std::vector<bool>& cutting, int colours, Tally& tally) {
  return Painter(pieces, orientation, cutting, colours).run(tally);
}

}  // namespace tsp12::colour
