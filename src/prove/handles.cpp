#include "prove/handles.hpp"

#include <algorithm>

#include "prove/cuts.hpp"

namespace tsp12 {
namespace {

constexpr int unreached = -1;
constexpr int in_handle = -2;
// Each edge of a cut costs one search, and a cut of this many is no bottleneck.
constexpr int widest_bottleneck = 40;
constexpr std::int64_t most_work = 10'000'000;  // for all the handles of one round

}  // namespace

Handles::Handles(const Program& program, std::span<const double> values,
                 const std::vector<bool>& is_free)
    : program_(program),
      is_free_(is_free),
      may_join_(program.n()),
      flow_(program.columns()),
      entered_by_(program.n(), unreached) {
  for (City city = 0; city < program.n(); ++city) {
    const auto around = program.columns_at(city);
    may_join_[city] = std::count_if(around.begin(), around.end(), [&](int column) {
                        return values[column] >= 1 - whole_tolerance;
                      }) == 2;
  }
}

std::vector<City> Handles::widening(std::span<const City> handle) {
  int sent = 0;
  while (sent < widest_bottleneck && work_ < most_work && send_one(handle)) ++sent;
  for (const int column : used_) flow_[column] = 0;
  used_.clear();
  if (sent == widest_bottleneck || work_ >= most_work) return {};
  std::vector<City> added(reached_.begin() + std::ssize(handle), reached_.end());
  std::sort(added.begin(), added.end());
  return added;
}

// To any city that may not join. On failure, `reached_` is the handle's side of a minimum cut.
bool Handles::send_one(std::span<const City> handle) {
  for (const City city : reached_) entered_by_[city] = unreached;
  reached_.assign(handle.begin(), handle.end());
  for (const City city : handle) entered_by_[city] = in_handle;
  for (std::size_t next = 0; next < reached_.size(); ++next) {
    const City city = reached_[next];
    work_ += std::ssize(program_.columns_at(city));
    for (const int column : program_.columns_at(city)) {
      City head = program_.other_end(column, city);
      if (!is_free_[column] || entered_by_[head] != unreached) continue;
      if (flow_[column] == (city < head ? 1 : -1)) continue;
      entered_by_[head] = column;
      reached_.push_back(head);
      if (may_join_[head]) continue;
      while (entered_by_[head] != in_handle) {
        const int step = entered_by_[head];
        const City tail = program_.other_end(step, head);
        flow_[step] += tail < head ? 1 : -1;
        used_.push_back(step);
        head = tail;
      }
      return true;
    }
  }
  return false;
}

}  // namespace tsp12
