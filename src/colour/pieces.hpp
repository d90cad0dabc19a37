// What the steps of a colouring share. docs/colouring-proof.md defines the terms used here.
#pragma once

#include <array>

#include "graph/path_set.hpp"

namespace tsp12::colour {

// Lengths of cycles.
constexpr int square = 4;
constexpr int hexagon = 6;
constexpr int longest_short_cycle = hexagon;

// A scheme is one colouring of the cities with q colours. Its index is q - fewest_colours.
constexpr int fewest_colours = 3;
constexpr int max_colours = 4;
constexpr int max_schemes = max_colours - fewest_colours + 1;

// The constants in which the two ratios differ (section 1). Tokens are the unit in which the proof
// counts paths: cities and paths of F are given some, and must pay for the paths of every class.
struct Rules {
  int ratio;                       // r, for the ratio (r + 1)/r
  int most_colours;                // there is a scheme for each q from 3 to this
  int path_price;                  // the tokens that one path in one class costs
  std::array<int, 3> chain_needs;  // the tokens that a chain must hold, by its number of ports

  bool is_short(std::size_t length) const { return static_cast<int>(length) < ratio; }
  bool has_gadget(std::size_t length) const {
    return (length == square || length == hexagon) && is_short(length);
  }
  // The tokens that each path of F is given.
  int tokens_of_path() const { return ratio - 2; }
};

// An exposed city holds this many tokens besides the one that every city has.
constexpr int exposure_tokens = 3;
// This is more than any short cycle can pay, so 7/6 never makes a chain with two ports.
constexpr int unaffordable = 99;
inline constexpr Rules seven_sixths{
    .ratio = 6, .most_colours = 3, .path_price = 2, .chain_needs = {6, 3, unaffordable}};
inline constexpr Rules eight_sevenths{
    .ratio = 7, .most_colours = 4, .path_price = 1, .chain_needs = {7, 4, 4}};

// These stand in place of a mate, for a city that is unmatched or that a gadget covers. Once a
// short cycle is kept, `in_gadget` marks its free cities.
constexpr City exposed = no_city;
constexpr City in_gadget = -2;

// What a city of a piece that is not dissolved is matched to (section 3).
enum class Kind : std::uint8_t {
  linked,   // a city of another such piece
  host,     // the end of a chain, which is then a port
  exposed,  // nothing
  inside,   // a city of its own piece, or its gadget
};

// What a cycle asks of the colours of its links, so that every class can cut it (section 4). Its w
// wild cards are its chords, hosts, exposed cities and cutting cities, whose colours it can choose.
enum class Demand : std::uint8_t {
  none,  // it has too few links and wild cards
  a,     // q - w links must differ, and the wild cards supply the other colours
  b,     // it has no wild card, and q + 1 links must show every colour
  p,     // it has no wild card and q links, which may share a colour only at neighbouring cities
};
constexpr int demand_count = static_cast<int>(Demand::p) + 1;

// How often each case of the method arose, for the tests.
struct Tally {
  std::array<std::array<int, demand_count>, max_schemes> demands{};  // by scheme, and by demand
  std::array<int, longest_short_cycle + 1> dissolved{};              // by length
  int two_host_chains = 0;
  int odd_rings = 0;  // odd cycles repaired while colouring the links
  int merges = 0;     // rings adopted into F
};

// The pieces are the paths and cycles of F, the cover's 1-edges. This also holds the matching, and
// the chains: the paths into which short cycles have been dissolved, which belong to every class.
struct Pieces {
  explicit Pieces(const TwoMatching& f);

  bool is_cycle(int piece) const { return piece >= path_count; }
  // Whether the city's cycle has been dissolved, so that it now lies on a chain.
  bool is_gone(City city) const { return is_dissolved[piece_of[city]]; }
  // Requires that the city's piece is not dissolved.
  Kind kind(City city) const;

  Cycles all;  // the pieces, with the paths before the cycles
  int path_count;
  std::vector<int> piece_of;       // by city
  std::vector<City> mate;          // by city: a city, `exposed` or `in_gadget`
  std::vector<bool> is_dissolved;  // by piece
  PathSet chains;                  // a city that is on no chain is a path by itself here
  std::vector<City> other_host;    // by host: the host at its chain's other end, or no_city
};

}  // namespace tsp12::colour
