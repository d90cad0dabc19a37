#include "classic/segmented_tour.hpp"

namespace tsp12 {

SegmentedTour::SegmentedTour(Tour tour) : place_(tour.size()), segment_at_(tour.size()) {
  lay_out(std::move(tour));
}

void SegmentedTour::lay_out(Tour tour) {
  cities_ = std::move(tour);
  const int n = static_cast<int>(cities_.size());
  int root = 1;
  while (root * root < n) ++root;
  most_segments_ = 4 * root;
  segments_.clear();
  order_.clear();
  for (int begin = 0; begin < n; begin += 4 * root) {
    const int id = static_cast<int>(segments_.size());
    const int end = std::min(n, begin + 4 * root);
    segments_.push_back({begin, end, id, false});
    order_.push_back(id);
    std::fill(segment_at_.begin() + begin, segment_at_.begin() + end, id);
  }
  for (int place = 0; place < n; ++place) place_[cities_[place]] = place;
}

City SegmentedTour::beside(City city, bool forward) const {
  const Segment& own = segment_of(city);
  const int place = place_[city] + (forward != own.is_reversed ? 1 : -1);
  if (place >= own.begin && place < own.end) return cities_[place];
  const std::size_t count = order_.size();
  const Segment& next = segments_[order_[(own.rank + (forward ? 1 : count - 1)) % count]];
  return cities_[forward != next.is_reversed ? next.begin : next.end - 1];
}

bool SegmentedTour::comes_before(City a, City b) const {
  const Segment& of_a = segment_of(a);
  const Segment& of_b = segment_of(b);
  if (of_a.rank != of_b.rank) return of_a.rank < of_b.rank;
  return of_a.is_reversed ? place_[a] > place_[b] : place_[a] < place_[b];
}

void SegmentedTour::cut_beside(City city, bool forward) {
  const int old_id = segment_at_[place_[city]];
  Segment part = segments_[old_id];
  const int cut = place_[city] + int{forward == part.is_reversed};
  if (cut == part.begin || cut == part.end) return;
  // The smaller half is the new one.
  const bool is_low = cut - part.begin < part.end - cut;
  (is_low ? part.end : part.begin) = cut;
  (is_low ? segments_[old_id].begin : segments_[old_id].end) = cut;
  const int id = static_cast<int>(segments_.size());
  std::fill(segment_at_.begin() + part.begin, segment_at_.begin() + part.end, id);
  const int rank = part.rank + int{is_low == part.is_reversed};
  segments_.push_back(part);
  order_.insert(order_.begin() + rank, id);
  for (int at = rank; at <= id; ++at) segments_[order_[at]].rank = at;
}

void SegmentedTour::reverse(City first, City last) {
  if (first == last) return;
  if (segments_.size() > most_segments_) lay_out(cities());
  cut_beside(first, true);
  cut_beside(last, false);
  const int from = segment_of(first).rank;
  const int to = segment_of(last).rank;
  std::reverse(order_.begin() + from, order_.begin() + to + 1);
  for (int at = from; at <= to; ++at) {
    Segment& segment = segments_[order_[at]];
    segment.rank = at;
    segment.is_reversed = !segment.is_reversed;
  }
}

Tour SegmentedTour::cities() const {
  Tour tour;
  tour.reserve(cities_.size());
  for (const int id : order_) {
    const auto [begin, end, rank, is_reversed] = segments_[id];
    tour.insert(tour.end(), cities_.begin() + begin, cities_.begin() + end);
    if (is_reversed) std::reverse(tour.end() - (end - begin), tour.end());
  }
  return tour;
}

}  // namespace tsp12
