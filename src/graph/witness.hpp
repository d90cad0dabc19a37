// Tutte–Berge for simple 2-matchings. Split the cities into U, W and the rest. No 2-matching has
// more than
//     2|U| + |edges inside W| + Σ (|K| + ⌊|edges from K to W| / 2⌋)
// edges, summed over the components K of the rest; and some split gives exactly the largest size.
#pragma once

#include <cstdint>
#include <vector>

namespace tsp12 {

enum class WitnessPart : std::uint8_t { rest, u, w };
using Witness = std::vector<WitnessPart>;  // by city

}  // namespace tsp12
