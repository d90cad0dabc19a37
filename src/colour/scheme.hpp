// A scheme colours the cities so that every class cuts every cycle of F (section 5). Each of its
// colours then gives one class of paths (section 6).
#pragma once

#include "colour/pieces.hpp"

namespace tsp12::colour {

// This marks the cities of chains, and the free cities that are not cutting.
constexpr int no_colour = -1;

// The order of the cities along each piece, and which of each chain's hosts is the first. In each
// scheme, two or more classes attach a chain to its first host, and at most one to its second.
struct Orientation {
  explicit Orientation(const Pieces& pieces);

  std::vector<City> before;  // in a path, the last city comes before the first
  std::vector<City> after;
  std::vector<bool> is_first_host;
  std::vector<City> second_hosts;
};

struct Scheme {
  std::vector<int> colour;     // by city
  std::vector<bool> passable;  // by piece: whether its demand is P
};

// Returns a colouring with the properties of Lemma 8.
Scheme colour_cities(const Pieces& pieces, const Orientation& orientation,
                     const std::vector<bool>& cutting, int colours, Tally& tally);

struct Class {
  PathSet paths;
  // A ring is a cycle through all the cities of several cycles of F (Lemma 9). `paths` lacks one
  // edge of each.
  Cycles rings;
  std::vector<City> coloured;  // the cities of the class's colour
};

Class class_of(const Pieces& pieces, const Orientation& orientation, const Scheme& scheme,
               int colour);

}  // namespace tsp12::colour
