#include "exact/tree/way_set.hpp"

#include <algorithm>

namespace tsp12 {

void WaySet::clear() {
  entries_.clear();
  places_.assign(16, -1);
}

int& WaySet::place_of(const Way& way) {
  const std::uint64_t mixed = way.ties * 0x9E3779B97F4A7C15 + way.degrees();
  for (std::size_t place = (mixed ^ mixed >> 32) * 0xBF58476D1CE4E5B9 >> 36;; ++place) {
    int& index = places_[place & (places_.size() - 1)];
    if (index < 0) return index;
    const Way& known = entries_[index].way;
    if (known.ties == way.ties && known.degrees() == way.degrees()) return index;
  }
}

void WaySet::offer(const Way& way, Origin origin) {
  int& index = place_of(way);
  if (index >= 0) {
    if (way.missing < entries_[index].way.missing) entries_[index] = {way, origin};
    return;
  }
  index = size();
  entries_.push_back({way, origin});
  if (2 * entries_.size() <= places_.size()) return;
  places_.assign(4 * places_.size(), -1);
  for (int known = 0; known < size(); ++known) place_of(entries_[known].way) = known;
}

void WaySet::copy_to(std::vector<Way>& ways, std::vector<Origin>& origins) const {
  const auto is_kept = [](const Entry& entry) { return !entry.dropped; };
  ways.reserve(std::count_if(entries_.begin(), entries_.end(), is_kept));
  origins.reserve(ways.capacity());
  for (const Entry& entry : entries_) {
    if (entry.dropped) continue;
    ways.push_back(entry.way);
    origins.push_back(entry.origin);
  }
}

}  // namespace tsp12
