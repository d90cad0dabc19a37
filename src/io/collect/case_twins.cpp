// Warns of names that differ only in letter case. They may be two cities or a typing mistake, so
// both are kept.
#include "io/collect/edge_collector.hpp"
#include "io/text/entities.hpp"
#include "io/text/names.hpp"

namespace tsp12::io {
namespace {

// The lower case of a code point. It covers the Latin, Greek and Cyrillic letters that take two
// bytes in UTF-8.
std::uint32_t small_letter(std::uint32_t code) {
  const auto within = [&](std::uint32_t first, std::uint32_t last) {
    return code >= first && code <= last;
  };
  if ((within(0xC0, 0xDE) && code != 0xD7) || within(0x391, 0x3AB) || within(0x410, 0x42F))
    return code + 0x20;
  if (within(0x400, 0x40F)) return code + 0x50;
  if (within(0x100, 0x137) || within(0x14A, 0x177)) return code | 1;
  if (within(0x139, 0x148) || within(0x179, 0x17E)) return code + code % 2;
  return code == 0x3C2 ? 0x3C3 : code;
}

std::string folded(std::string_view name) {
  std::string lower = lower_case(name);
  for (std::size_t at = 0; at + 1 < lower.size(); ++at) {
    if ((lower[at] & 0xE0) != 0xC0 || (lower[at] & 0x1E) == 0) continue;
    std::string letter;
    append_utf8(letter, small_letter((lower[at] & 0x1F) << 6 | (lower[at + 1] & 0x3F)));
    lower.replace(at++, 2, letter);
  }
  return lower;
}

}  // namespace

void note_case_twins(Instance& instance) {
  const auto& labels = instance.labels;
  if (all_of(labels, [](auto& label) { return all_of(label, is_digit) || folded(label) == label; }))
    return;
  Names lower(true);
  std::int64_t count = 0;
  Edge first{0, 0};
  for (City city = 0; city < std::ssize(labels); ++city) {
    const City next = lower.count(), twin = lower.add(folded(labels[city]));
    if (twin != next && count++ == 0) first = {twin, city};
  }
  if (count == 0) return;
  instance.notices.push_back(message(
      "“{0}” and “{1}” differ only in letter case, and were kept as two cities; such pairs: {2}",
      excerpt(labels[first.u]), excerpt(labels[first.v]), count));
}

}  // namespace tsp12::io
