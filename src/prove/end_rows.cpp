#include "prove/end_rows.hpp"

#include <algorithm>
#include <bit>

namespace tsp12 {
namespace {

// Testing a set takes exponential time, so only small sets are tried, whose members fit in a word.
// A set with many ways out can nearly always be crossed.
constexpr int most_cities = 28;
constexpr int most_exits = 5;
// The quick search passes over cities of higher degree.
constexpr int highest_quick_degree = 12;
// Running out of steps only loses rows, which the prover can do without.
constexpr int steps_for_a_set = 50'000;

using Members = std::uint32_t;  // by place in a Region
constexpr Members only(int place) { return Members{1} << place; }

// Cities gathered round a seed, each time the one that adds the fewest edges out.
class Region {
 public:
  explicit Region(const Program& program) : program_(program), links_(program.n()) {}

  void restart(City seed) {
    for (const City city : frontier_) links_[city] = 0;
    for (const City city : cities_) links_[city] = 0;
    cities_.clear();
    frontier_ = {seed};
  }

  bool grow(int highest_degree, std::int64_t& steps) {
    if (frontier_.empty() || std::ssize(cities_) == most_cities) return false;
    steps -= std::ssize(frontier_) + std::ssize(cities_);
    const auto rise = [&](City city) { return degree(city) - 2 * std::popcount(links_[city]); };
    const auto next = std::min_element(frontier_.begin(), frontier_.end(),
                                       [&](City a, City b) { return rise(a) < rise(b); });
    const City city = *next;
    if (degree(city) > highest_degree) return false;
    if (degree(city) > highest_quick_degree) steps -= degree(city);
    frontier_.erase(next);
    for (const int column : program_.columns_at(city)) {
      const City other = program_.other_end(column, city);
      if (links_[other] == 0 && (cities_.empty() || other != cities_[0]))
        frontier_.push_back(other);
      links_[other] |= only(static_cast<int>(cities_.size()));
    }
    cities_.push_back(city);
    return true;
  }

  // Without the trees that hang from it. Empty unless the last city closed a cycle.
  Members core() const {
    if (std::popcount(links_[cities_.back()]) < 2) return 0;
    Members members = only(static_cast<int>(cities_.size())) - 1;
    for (Members before = 0; before != members;) {
      before = members;
      for (int place = 0; place < std::ssize(cities_); ++place) {
        if (std::popcount(links(place) & members) < 2) members &= ~only(place);
      }
    }
    return members;
  }

  City city(int place) const { return cities_[place]; }
  Members links(int place) const { return links_[cities_[place]]; }
  int exits(int place, Members members) const {
    return degree(cities_[place]) - std::popcount(links(place) & members);
  }

 private:
  int degree(City city) const { return static_cast<int>(program_.columns_at(city).size()); }

  const Program& program_;
  std::vector<Members> links_;  // by city: its neighbours in the region
  std::vector<City> cities_;
  std::vector<City> frontier_;
};

// Seeks paths that share out the members, each coming in and going out by an edge of its own.
struct Crossing {
  const Region& region;
  Members members;
  int steps_left = steps_for_a_set;

  // Also true when out of steps, so that false is a proof.
  bool is_possible(Members left) {
    if (left == 0) return true;
    for (Members rest = left; rest != 0; rest &= rest - 1) {
      const int first = std::countr_zero(rest);
      if (region.exits(first, members) > 0 && goes_on(first, first, left ^ only(first)))
        return true;
    }
    return false;
  }

  bool goes_on(int first, int last, Members left) {
    if (--steps_left < 0) return true;
    for (Members rest = region.links(last) & left; rest != 0; rest &= rest - 1) {
      const int next = std::countr_zero(rest);
      if (goes_on(first, next, left ^ only(next))) return true;
    }
    return region.exits(last, members) > int{last == first} && is_possible(left);
  }
};

// The degrees of `cities`, which are in increasing order, sum to less than twice their number.
Row end_row(const Program& program, std::span<const City> cities) {
  Row row;
  for (const City city : cities) {
    for (const int column : program.columns_at(city)) {
      const City other = program.other_end(column, city);
      const bool inside = std::binary_search(cities.begin(), cities.end(), other);
      if (inside && other < city) continue;
      row.columns.push_back(column);
      row.weights.push_back(inside ? 2 : 1);
    }
  }
  row.limit = 2 * static_cast<int>(cities.size()) - 1;
  return row;
}

}  // namespace

std::int64_t EndRows::search(Depth depth, std::int64_t budget) {
  const bool thorough = depth == Depth::thorough;
  const int highest_degree = thorough ? program_.n() : highest_quick_degree;
  // A path passes a city once, and so leaves it by two edges at most.
  const int most_exits_of_city = thorough ? 2 : highest_degree;
  City quick_seed = 0;
  City& seed = thorough ? next_seed_ : quick_seed;
  if (seed == program_.n()) return 0;
  std::vector<City> cities;
  Region region(program_);
  std::int64_t steps = budget;
  for (; seed < program_.n() && steps > 0; ++seed) {
    if (thorough && is_in_a_row_[seed]) continue;
    for (region.restart(seed); region.grow(highest_degree, steps);) {
      const Members members = region.core();
      int exits = 0;
      cities.clear();
      for (Members rest = members; rest != 0; rest &= rest - 1) {
        cities.push_back(region.city(std::countr_zero(rest)));
        exits += std::min(most_exits_of_city, region.exits(std::countr_zero(rest), members));
      }
      // With no exit it may be the whole graph, whose cycle can be allowed.
      if (exits == 0 || exits > most_exits) continue;
      std::sort(cities.begin(), cities.end());
      if (!tried_.insert(cities).second) continue;
      Crossing crossing{region, members};
      const bool possible = crossing.is_possible(members);
      steps -= steps_for_a_set - crossing.steps_left;
      if (possible) continue;
      rows_.push_back(end_row(program_, cities));
      for (const City city : cities) is_in_a_row_[city] = true;
      break;
    }
  }
  return budget - steps;
}

}  // namespace tsp12
