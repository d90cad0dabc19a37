// Separation: rows that every allowed 2-matching obeys, and that an LP solution violates.
#pragma once

#include <span>
#include <vector>

#include "prove/lp.hpp"
#include "prove/program.hpp"

namespace tsp12 {

// A value this close to 0 or 1 counts as whole.
constexpr double whole_tolerance = 1e-6;
// A row violated by less is not worth another solve.
constexpr double least_violation = 1e-3;
// A dual or a residual capacity below this is rounding noise.
constexpr double zero_tolerance = 1e-9;
// Cuts are also sought for a running average of the LP's solutions, which moves one part in this
// many towards each new solution.
constexpr int averaged_solutions = 5;

inline bool is_fractional(double value) {
  return value > whole_tolerance && value < 1 - whole_tolerance;
}

// Rows x(E(S)) ≤ |S| − 1 for the banned sets S. Finds one whenever `values` hold a banned cycle.
std::vector<Row> cycle_cuts(const Program& program, std::span<const double> values);

// Sets S, short of all the cities, with x(E(S)) > |S| − 1. Finds one whenever there is one.
std::vector<std::vector<City>> subtour_sets(const Program& program, std::span<const double> values);

// The rows of all the triangles, or none if there are more triangles than cities.
std::vector<Row> few_triangle_rows(const Program& program);

// Half the sum of some of `rows` and of bounds x ≤ 1, rounded down. From degree rows alone these
// are the blossoms; with cycle rows, combs and their like.
// Requires `rows` to start with the degree row of each city. `is_free` is as for Handles.
// `parents`, if given, gets for each cut the indices of the rows that it halves.
std::vector<Row> parity_cuts(const Program& program, std::span<const Row* const> rows,
                             std::span<const double> values, const std::vector<bool>& is_free,
                             std::vector<std::vector<int>>* parents = nullptr);

}  // namespace tsp12
