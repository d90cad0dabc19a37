// Turns the pairs that a file lists into an instance, with a notice for whatever it drops or
// assumes. The one place that decides whether the values beside the pairs are distances.
#pragma once

#include "graph/instance.hpp"
#include "graph/limits.hpp"
#include "io/collect/threshold.hpp"
#include "io/text/text.hpp"

namespace tsp12::io {

// Whether a column's heading says that it holds distances.
bool names_distance(std::string_view heading);
// Whether the heading says that it holds distances or weights.
bool names_value(std::string_view heading);
// Whether the heading is that of a column of flags, which say whether each pair is an edge.
bool names_flag(std::string_view heading);
// Adds a notice if two labels differ only in letter case.
void note_case_twins(Instance& instance);

class EdgeCollector {
 public:
  explicit EdgeCollector(Threshold& threshold) : threshold_(threshold) {}

  void add(City u, City v, LineNumber line, std::string_view value = {});
  void name_values(std::string_view heading) {
    if (heading_.empty()) heading_ = heading;
  }
  void mark_directed() { directed_ = true; }
  void renumber(std::span<const City> new_city);

  std::int64_t listed() const { return static_cast<std::int64_t>(edges_.size()) + loops_; }
  std::span<const Edge> edges() const { return edges_; }

  Instance finish(std::int64_t n, std::vector<std::string> labels = {});

 private:
  void require_room(LineNumber line);
  void keep_near_pairs(Instance& instance, bool flags);
  Message ignored_values_notice() const;

  Threshold& threshold_;
  std::vector<Edge> edges_;
  // By edge, up to the last one that has a value: whether that value, as a distance, counts as 2.
  std::vector<bool> far_;
  std::vector<bool> absent_;  // by edge, while all values are flags: whether it says 0 or no
  std::size_t next_count_ = max_edges + 1;  // when to count the distinct edges
  std::string heading_;
  std::int64_t loops_ = 0;
  bool directed_ = false;
  bool any_number_ = false;
  std::optional<Message> first_other_;  // about the first value that is no flag
  std::int64_t zeros_ = 0;
  std::int64_t ones_ = 0;
  // The first value that cannot be a distance.
  std::string bad_value_;
  LineNumber bad_line_ = 0;
};

}  // namespace tsp12::io
