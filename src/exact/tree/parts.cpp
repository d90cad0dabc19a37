#include "exact/tree/parts.hpp"

#include <algorithm>
#include <cassert>
#include <utility>

#include "exact/tree/pairings.hpp"
#include "exact/tree/trails.hpp"

namespace tsp12 {
namespace {

constexpr int work_of_join = 40;
constexpr int work_of_pair = 3;
constexpr int work_of_way = 6;
constexpr std::int64_t most_bytes = 300'000'000;  // in ways and origins

}  // namespace

// The borders of two halves together, and what the edges outside both demand of each slot.
struct Parts::Frame {
  std::array<BorderCity, most_slots> cities;
  int size = 0;
  Slots hubs = 0;
  Slots shared = 0;
  Slots retiring = 0;
  std::array<Slots, 2> at_least{};  // one edge, two edges
  std::array<Slots, 2> below{};
  bool may_close = false;

  Slots all() const { return (1U << size) - 1; }

  // Whether these degrees are allowed in the slots `among`.
  bool allows(Slots ends, Slots full, Slots among) const {
    const Slots used = ends | full;
    return (among & ((at_least[0] & ~used) | (at_least[1] & ~full) | (below[0] & used) |
                     (below[1] & full))) == 0;
  }
};

Parts::Parts(const Kernel& kernel, bool closed, City first_hub)
    : kernel_(kernel), closed_(closed), first_hub_(first_hub), edges_(kernel.graph.edges()) {
  parts_.reserve(2 * edges_.size());
  for (const Edge edge : edges_) add_edge(edge);
}

bool Parts::is_full() const { return bytes_ > most_bytes; }

void Parts::add_slot(Frame& frame, BorderCity city) const {
  const Slots slot = 1U << frame.size;
  frame.cities[frame.size++] = city;
  if (city.city >= first_hub_) frame.hubs |= slot;
  if (city.edges_outside == 0) frame.retiring |= slot;
  for (const int edges : {1, 2}) {
    if (closed_ && edges + city.edges_outside <= 2) frame.at_least[edges - 1] |= slot;
    if (edges + city.forced_outside > 2) frame.below[edges - 1] |= slot;
  }
}

Way Parts::moved(const Way& way, const SlotMap& to) const {
  return closed_ ? pairings::moved(way, to) : trails::moved(way, to);
}

// On a cycle, the frame has seen to it that they are full.
void Parts::retire(Way& way, Slots slots) const {
  if (closed_) {
    way.full &= ~slots;
  } else if (slots != 0) {
    trails::retire(way, slots);
  }
}

// The origin of an edge's way is the number of times that it takes the edge.
void Parts::add_edge(Edge edge) {
  const bool forced = kernel_.forced.contains(edge.u, edge.v);
  Frame frame;
  for (const City city : {edge.u, edge.v}) {
    add_slot(frame,
             {city, kernel_.graph.degree(city) - 1, kernel_.forced.degree(city) - int{forced}});
  }
  found_.clear();
  for (std::uint32_t times = forced ? 1 : 0; times <= (frame.hubs == 0 ? 1U : 2U); ++times) {
    Way way = closed_ ? pairings::edges(times) : trails::edges(times, frame.hubs);
    if (!frame.allows(way.ends, way.full, frame.all())) continue;
    retire(way, frame.retiring);
    found_.offer(way, {times, 0});
  }
  finish(frame, no_part, no_part);
}

int Parts::join(int first, int second, int most_ways, const Deadline& deadline) {
  if (parts_[first].ways.size() < parts_[second].ways.size()) std::swap(first, second);
  const std::array<const Part*, 2> halves{&parts_[first], &parts_[second]};
  Frame frame;
  std::array<SlotMap, 2> slots;
  for (std::size_t i = 0, j = 0; i < halves[0]->border.size() || j < halves[1]->border.size();) {
    if (frame.size == most_slots) return no_part;
    const BorderCity* a = i < halves[0]->border.size() ? &halves[0]->border[i] : nullptr;
    const BorderCity* b = j < halves[1]->border.size() ? &halves[1]->border[j] : nullptr;
    const bool in_a = b == nullptr || (a != nullptr && a->city <= b->city);
    const bool in_b = a == nullptr || (b != nullptr && b->city <= a->city);
    if (in_a) slots[0][i++] = frame.size;
    if (in_b) slots[1][j++] = frame.size;
    BorderCity city = in_a ? *a : *b;
    if (in_a && in_b) {
      frame.shared |= 1U << frame.size;
      city.edges_outside += b->edges_outside - kernel_.graph.degree(city.city);
      city.forced_outside += b->forced_outside - kernel_.forced.degree(city.city);
    }
    add_slot(frame, city);
  }
  const int inner = halves[0]->inner_cities + halves[1]->inner_cities;
  frame.may_close = closed_ && inner + frame.size == kernel_.graph.n();
  for (const int side : {0, 1}) {
    halves_[side].clear();
    for (const Way& way : halves[side]->ways) halves_[side].push_back(moved(way, slots[side]));
  }
  return combine(frame, most_ways, deadline) ? finish(frame, first, second) : no_part;
}

// Only the shared slots can make two ways clash. So the second half's ways are sorted by their
// degrees there, and each run of them is tested once.
bool Parts::combine(const Frame& frame, int most_ways, const Deadline& deadline) {
  const auto& [firsts, seconds] = halves_;
  const Slots shared = frame.shared & ~frame.hubs;
  sorted_.clear();
  for (std::size_t index = 0; index < seconds.size(); ++index) {
    const std::uint64_t degrees = seconds[index].degrees() & (shared << 16 | shared);
    sorted_.push_back(degrees << 32 | index);
  }
  std::sort(sorted_.begin(), sorted_.end());
  runs_.clear();
  for (std::size_t place = 1; place <= sorted_.size(); ++place) {
    if (place < sorted_.size() && sorted_[place] >> 32 == sorted_[place - 1] >> 32) continue;
    runs_.push_back(sorted_[place - 1] >> 32 << 32 | place);
  }
  found_.clear();
  const std::int64_t stop = work_ + std::int64_t{64} * work_of_pair * most_ways;
  work_ += work_of_join;
  for (std::uint32_t first = 0; first < firsts.size(); ++first) {
    const Way& way = firsts[first];
    std::uint32_t next = 0;
    for (const std::uint64_t run : runs_) {
      std::uint32_t place = std::exchange(next, static_cast<std::uint32_t>(run));
      const Slots ends = run >> 48;
      const Slots full = run >> 32 & 0xFFFF;
      if (((way.full & (ends | full)) | (way.ends & full)) != 0 ||
          !frame.allows(way.ends ^ ends, way.full | full | (way.ends & ends), shared)) {
        continue;
      }
      work_ += work_of_pair * (next - place);
      for (; place < next; ++place) {
        const auto second = static_cast<std::uint32_t>(sorted_[place]);
        Way both = way;
        if (closed_) {
          // Inner cities have two edges. So one cycle, with every slot full, holds every city.
          const int cycles = pairings::add(both, seconds[second]);
          if (cycles > int{frame.may_close && both.full == frame.all()}) continue;
        } else {
          trails::add(both, seconds[second], frame.hubs);
        }
        retire(both, frame.retiring);
        found_.offer(both, {first, second});
      }
    }
    work_ += 2 + std::ssize(runs_) / 4;
    if (work_ > stop || found_.size() > most_ways) return false;
    if (work_ < next_look_) continue;
    if (deadline.passed()) return false;
    next_look_ = work_ + 100'000;
  }
  return true;
}

int Parts::release(int part, Slots slots) {
  Frame frame;
  for (const BorderCity& city : parts_[part].border) add_slot(frame, city);
  frame.retiring = slots;
  found_.clear();
  for (std::uint32_t index = 0; index < parts_[part].ways.size(); ++index) {
    Way way = parts_[part].ways[index];
    trails::release(way, slots);
    found_.offer(way, {index, 0});
  }
  work_ += work_of_pair * std::ssize(parts_[part].ways);
  return finish(frame, part, no_part);
}

void Parts::absorb(int half, Part& whole) {
  if (half == no_part) return;
  Part& part = parts_[half];
  part.joined = true;
  whole.inner_cities += part.inner_cities;
  if (!closed_ || part.ways.size() > most_ways_remembered) {
    bytes_ -= part.ways.size() * sizeof(Way);
    part.ways = std::vector<Way>();
    part.border = std::vector<BorderCity>();
  }
}

// Makes a part of the ways found.
int Parts::finish(const Frame& frame, int first, int second) {
  Part part;
  part.first = first;
  part.second = second;
  part.inner_cities = std::popcount(frame.retiring);
  absorb(first, part);
  absorb(second, part);
  SlotMap slots;
  part.border.reserve(frame.size - std::popcount(frame.retiring));
  for_each_slot(frame.all() & ~frame.retiring, [&](int slot) {
    slots[slot] = part.border.size();
    part.border.push_back(frame.cities[slot]);
  });
  if (found_.size() > 2) {
    work_ += closed_ ? pairings::prune(found_) : trails::prune(found_, frame.hubs);
  }
  found_.copy_to(part.ways, part.origins);
  if (frame.retiring != 0) {
    for (Way& way : part.ways) way = moved(way, slots);
  }
  work_ += work_of_join + work_of_way * found_.size();
  bytes_ += part.ways.size() * (sizeof(Way) + sizeof(Origin));
  refuted_ |= part.ways.empty();
  assert(closed_ || !refuted_);
  parts_.push_back(std::move(part));
  return count() - 1;
}

void Parts::unfold(int part, int way, std::vector<Edge>& edges) const {
  std::vector<std::pair<int, std::uint32_t>> waiting{{part, way}};
  while (!waiting.empty()) {
    const auto [index, chosen] = waiting.back();
    waiting.pop_back();
    const Origin origin = parts_[index].origins[chosen];
    const Part& whole = parts_[index];
    if (whole.first == no_part) edges.insert(edges.end(), origin.first, edges_[index]);
    if (whole.first != no_part) waiting.emplace_back(whole.first, origin.first);
    if (whole.second != no_part) waiting.emplace_back(whole.second, origin.second);
  }
}

}  // namespace tsp12
