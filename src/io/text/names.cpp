#include "io/text/names.hpp"

#include <bit>

#include "graph/limits.hpp"

namespace tsp12::io {
namespace {

bool may_change(char c) { return c != ' ' && (is_space(c) || c == '\xC2'); }

}  // namespace

std::string clean_name(std::string_view name) {
  name = trim(name);
  std::string clean(name.substr(0, index_of(name, may_change)));
  for (name.remove_prefix(clean.size()); !name.empty();) {
    const std::size_t spaces = name.starts_with("\r\n") ? 2 : space_length(name);
    clean += spaces > 0 ? ' ' : name[0];
    name.remove_prefix(std::max<std::size_t>(spaces, 1));
  }
  return clean;
}

std::vector<std::string> split_names(std::string_view cell) {
  cell = inside(inside(cell, "[]"), "{}");
  const char* signs = contains_any(cell, ",;|") ? ",;|" : " ";
  std::vector<std::string> names;
  for (std::size_t end = 0; !cell.empty(); cell.remove_prefix(std::min(end + 1, cell.size()))) {
    end = std::min(cell.find_first_of(signs), cell.size());
    if (end > 0) names.emplace_back(inside(inside(trim(cell.substr(0, end)), "''"), "\"\""));
  }
  return names;
}

std::optional<std::int64_t> name_as_number(std::string_view name) {
  if (name.empty() || !is_digit(name[0])) return std::nullopt;
  if (name.size() > 1 && name[0] == '0' && is_digit(name[1])) return std::nullopt;
  return all_of(name, is_digit) || contains_any(name, ".+") ? to_whole(name) : std::nullopt;
}

std::string city_name(const std::vector<std::string>& labels, City city) {
  return static_cast<std::size_t>(city) < labels.size() ? labels[city] : std::to_string(city + 1);
}

bool count_from_one(const std::vector<std::string>& labels) {
  int number = 0;
  return all_of(labels,
                [&](const std::string& label) { return label == std::to_string(++number); });
}

bool are_distinct(std::span<const std::string> labels, bool literal) {
  Names names(literal);
  City next = 0;
  return all_of(labels,
                [&](auto& label) { return !trim(label).empty() && names.add(label) == next++; });
}

City& Names::hashed_slot(std::string_view key) {
  if (2 * spellings_.size() >= by_name_.size()) {
    std::vector<Slot> wider(std::bit_ceil(3 * spellings_.size() + 16));
    for (const Slot old : by_name_) {
      std::size_t at = old.hash & (wider.size() - 1);
      while (old.city != no_city && wider[at].city != no_city) at = (at + 1) & (wider.size() - 1);
      if (old.city != no_city) wider[at] = old;
    }
    by_name_ = std::move(wider);
  }
  const auto hash = static_cast<std::uint32_t>(std::hash<std::string_view>()(key));
  for (std::size_t at = hash;; ++at) {
    Slot& slot = by_name_[at & (by_name_.size() - 1)];
    if (slot.city == no_city) {
      slot.hash = hash;
      return slot.city;
    }
    const std::string& spelling = spellings_[slot.city];
    if (slot.hash == hash && (spelling == key || (!literal_ && name_as_number(key) &&
                                                  name_as_number(spelling) == name_as_number(key))))
      return slot.city;
  }
}

City& Names::slot(std::string_view name) {
  const auto number = literal_ && contains_any(name, ".+") ? std::nullopt : name_as_number(name);
  if (number && *number <= 2 * max_cities) {
    const auto index = static_cast<std::size_t>(*number);
    if (index >= by_number_.size()) by_number_.resize(index + 1, no_city);
    return by_number_[index];
  }
  if (number) return hashed_slot(std::to_string(*number));
  const bool clean = !any_of(name, may_change) && !name.starts_with(' ') && !name.ends_with(' ');
  return clean ? hashed_slot(name) : hashed_slot(clean_name(name));
}

City Names::add(std::string_view name, LineNumber line) {
  City& city = slot(name);
  if (city == no_city) {
    if (count() == max_cities) require_city_count(max_cities + 1, line);
    city = count();
    spellings_.push_back(clean_name(name));
  }
  return city;
}

}  // namespace tsp12::io
