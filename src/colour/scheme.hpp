// One scheme: a colour for each city, such that every colour cuts every cycle, and its classes.
#pragma once

#include "colour/pieces.hpp"

namespace tsp12::colour {

constexpr int no_colour = -1;

// The directions of the pieces, and which of each chain's hosts is the first.
struct Orientation {
  explicit Orientation(const Pieces& pieces);

  std::vector<City> before;  // in a path, the last city comes before the first
  std::vector<City> after;
  std::vector<bool> is_first_host;
  std::vector<City> second_hosts;
};

struct Scheme {
  std::vector<int> colour;     // by city
  std::vector<bool> passable;  // by piece: its demand is P
};

Scheme colour_cities(const Pieces& pieces, const Orientation& orientation,
                     const std::vector<bool>& cutting, int colours, Tally& tally);

struct Class {
  PathSet paths;
  // Cycles that formed, each of passes through whole cycles of F. They are opened in `paths`.
  Cycles rings;
  std::vector<City> coloured;
};

Class class_of(const Pieces& pieces, const Orientation& orientation, const Scheme& scheme,
               int colour);

}  // namespace tsp12::colour
