#include "exact/tree/state_table.hpp"

#include <algorithm>

namespace tsp12 {

void StateTable::clear() {
  entries_.clear();
  places_.assign(16, -1);
}

int& StateTable::place_of(const State& state) {
  const std::uint64_t mixed = state.connections * 0x9E3779B97F4A7C15 + state.degrees();
  for (std::size_t place = (mixed ^ mixed >> 32) * 0xBF58476D1CE4E5B9 >> 36;; ++place) {
    int& index = places_[place & (places_.size() - 1)];
    if (index < 0) return index;
    const State& known = entries_[index].state;
    if (known.connections == state.connections && known.degrees() == state.degrees()) return index;
  }
}

void StateTable::offer(const State& state, Origin origin) {
  int& index = place_of(state);
  if (index >= 0) {
    if (state.missing < entries_[index].state.missing) entries_[index] = {state, origin};
    return;
  }
  index = size();
  entries_.push_back({state, origin});
  if (2 * entries_.size() <= places_.size()) return;
  places_.assign(4 * places_.size(), -1);
  for (int known = 0; known < size(); ++known) place_of(entries_[known].state) = known;
}

void StateTable::copy_to(std::vector<State>& states, std::vector<Origin>& origins) const {
  const auto is_kept = [](const Entry& entry) { return !entry.dropped; };
  states.reserve(std::count_if(entries_.begin(), entries_.end(), is_kept));
  origins.reserve(states.capacity());
  for (const Entry& entry : entries_) {
    if (entry.dropped) continue;
    states.push_back(entry.state);
    origins.push_back(entry.origin);
  }
}

}  // namespace tsp12
