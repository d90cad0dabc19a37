// What every algorithm starts from and fills in. It works on the renumbered instance where there is
// one, and reports in the caller's numbers.
#pragma once

#include "matching/largest_two_matching.hpp"
#include "solve/algorithms.hpp"
#include "solve/renumbering.hpp"
#include "solve/solve.hpp"

namespace tsp12 {

class Run {
 public:
  Run(const Instance& instance, const Request& request, const Deadline& deadline,
      const Renumbering* renumbering);

  // Finds the cover and its bound, runs the algorithm, and polishes.
  Report perform() &&;

  const Instance& instance;
  const Graph& graph;
  const Request& request;
  const Deadline& deadline;
  LargestTwoMatching largest;
  Report report;

  Trace* trace() { return trace_ ? &*trace_ : nullptr; }

  void set_cover_from(const TwoMatching& matching);
  // The greedy cover promises nothing, even on a run where it happens to cost the least.
  bool cover_is_proved_optimal() const;
  // Algorithm 2's tour from the report's cover, which several others start from.
  Tour match_cover(Trace* steps);

  void set_tour(Tour tour);
  void certify(int bound);
  void claim_guarantee_if(bool holds);
  // Each improvement goes into the report, and to the caller.
  Incumbent start_search(Tour tour);
  void publish_progress() const;

 private:
  Report stopped_before_any_bound();
  void choose_cover();
  void set_cover(Cycles cover);
  void polish_tour();
  void solve_subtour_lp();
  Report finished(Report so_far) const;

  const Algorithm& algorithm_;
  const Renumbering* renumbering_;
  std::optional<Trace> trace_;
};

}  // namespace tsp12
