#include "exact/sweep_order.hpp"

#include <algorithm>
#include <tuple>

namespace tsp12 {

SweepOrder sweep_order(const Graph& graph, Random& random, std::int64_t& work) {
  // With so many cities next to the frontier, a try is given up as too wide.
  constexpr std::size_t most_candidates = 20 * widest_frontier;
  // A city of high degree is scored again at each step while it waits, which could take quadratic
  // time. These limits prevent that.
  constexpr std::int64_t most_work_per_city = 1000;
  constexpr std::int64_t most_work = 50'000'000;
  // Each try blurs the ages of the candidates by up to 1, 2, 4, 8 or 16 steps, so that tries
  // differ.
  constexpr int noise_levels = 5;
  constexpr int unseen = -1;
  constexpr int placed = -2;
  std::vector<int> seen_at(graph.n(), unseen);
  std::vector<int> to_come(graph.n());  // neighbours not yet placed
  for (City city = 0; city < graph.n(); ++city) to_come[city] = graph.degree(city);
  work += graph.n();
  const std::int64_t stop = work + std::min(most_work_per_city * graph.n(), most_work);
  SweepOrder order;
  int width = 0;
  // By how much the frontier widens if this city is placed next.
  const auto growth = [&](City city) {
    int change = int{to_come[city] > 0};
    for (const City other : graph.neighbours(city)) {
      change -= int{seen_at[other] == placed && to_come[other] == 1};
    }
    work += graph.degree(city);
    return change;
  };
  // Ties go to the oldest candidate on some tries, and to the newest on others.
  const int age_weight = random.between(-1, 1);
  const int noise = 1 << random.below(noise_levels);
  std::vector<City> candidates{random.below(graph.n())};
  while (!candidates.empty()) {
    if (width >= widest_frontier || candidates.size() > most_candidates || work > stop) return {};
    std::tuple best{widest_frontier, 0, 0, no_city};
    for (const City city : candidates) {
      best = std::min(best, {growth(city), to_come[city],
                             age_weight * seen_at[city] + random.below(noise), city});
    }
    const City city = std::get<3>(best);
    width += std::get<0>(best);
    order.effort += 1 << width;
    order.cities.push_back(city);
    std::erase(candidates, city);
    seen_at[city] = placed;
    for (const City other : graph.neighbours(city)) {
      --to_come[other];
      if (seen_at[other] != unseen) continue;
      seen_at[other] = static_cast<int>(order.cities.size());
      candidates.push_back(other);
    }
  }
  return order;
}

}  // namespace tsp12
