// A tour that reverses any stretch in O(√n), amortised. Its cities lie still in an array, cut into
// segments; a reversal cuts two of those, and turns the ones between. When they get too many, the
// array is written out afresh.
#pragma once

#include "graph/cycles.hpp"

namespace tsp12 {

class SegmentedTour {
 public:
  explicit SegmentedTour(Tour tour);

  // The next city, or with `forward` false the one before.
  City beside(City city, bool forward) const;
  // Counting from the first city.
  bool comes_before(City a, City b) const;
  // Requires that `first` does not come after `last`.
  void reverse(City first, City last);
  Tour cities() const;

 private:
  struct Segment {
    int begin;
    int end;
    int rank;  // in order_
    bool is_reversed;
  };

  void lay_out(Tour tour);
  // Makes a segment start with the city, or with `forward` false end with it.
  void cut_beside(City city, bool forward);
  const Segment& segment_of(City city) const { return segments_[segment_at_[place_[city]]]; }

  Tour cities_;
  std::vector<int> place_;                 // by city
  std::vector<std::uint16_t> segment_at_;  // by place
  std::vector<Segment> segments_;
  std::vector<int> order_;
  std::size_t most_segments_ = 0;
};

}  // namespace tsp12
