// What the steps of a colouring share. docs/colouring.md has the method, in the same words.
#pragma once

#include <array>

#include "graph/path_set.hpp"

namespace tsp12::colour {

constexpr int square = 4;
constexpr int hexagon = 6;
constexpr int longest_short_cycle = hexagon;

constexpr int fewest_colours = 3;
constexpr int max_colours = 4;
constexpr int max_schemes = max_colours - fewest_colours + 1;

struct Rules {
  int ratio;                       // 6 for 7/6, and 7 for 8/7; cycles of fewer cities are short
  int most_colours;                // there is a scheme for each q from 3 to this
  int path_price;                  // the tokens that one path in one class costs
  std::array<int, 3> chain_needs;  // by its number of ports

  bool is_short(std::size_t length) const { return static_cast<int>(length) < ratio; }
  bool has_gadget(std::size_t length) const {
    return (length == square || length == hexagon) && is_short(length);
  }
  int tokens_of_path() const { return ratio - 2; }
};

constexpr int exposure_tokens = 3;
constexpr int unaffordable = 99;
inline constexpr Rules seven_sixths{
    .ratio = 6, .most_colours = 3, .path_price = 2, .chain_needs = {6, 3, unaffordable}};
inline constexpr Rules eight_sevenths{
    .ratio = 7, .most_colours = 4, .path_price = 1, .chain_needs = {7, 4, 4}};

// In place of a mate.
constexpr City exposed = no_city;
constexpr City in_gadget = -2;

enum class Kind : std::uint8_t { linked, host, exposed, inside };
enum class Demand : std::uint8_t { none, a, b, p };
constexpr int demand_count = static_cast<int>(Demand::p) + 1;

// How often each case of the method arose, for the tests.
struct Tally {
  std::array<std::array<int, demand_count>, max_schemes> demands{};  // by scheme, and by demand
  std::array<int, longest_short_cycle + 1> dissolved{};              // by length
  int two_host_chains = 0;
  int odd_rings = 0;
  int merges = 0;
};

// The components of the 2-matching F, and the state of their cities.
struct Pieces {
  explicit Pieces(const TwoMatching& f);

  bool is_cycle(int piece) const { return piece >= path_count; }
  bool is_gone(City city) const { return is_dissolved[piece_of[city]]; }
  // Requires that the city is not gone.
  Kind kind(City city) const;

  Cycles all;  // the paths first
  int path_count;
  std::vector<int> piece_of;
  std::vector<City> mate;
  std::vector<bool> is_dissolved;
  PathSet chains;
  std::vector<City> other_host;  // of the chain at a host, or no_city
};

}  // namespace tsp12::colour
