// Cities that a file calls by name, or by any numbers it likes.
#pragma once

#include "io/text/text.hpp"

namespace tsp12::io {

// The name trimmed and on one line: control characters and no-break spaces become spaces.
std::string clean_name(std::string_view name);

// The names that one cell lists, without their quotes. Spaces separate them only if nothing else
// does.
std::vector<std::string> split_names(std::string_view cell);

// The number that a name stands for: 12 or 12.0, but not a code such as 007 or 2E1.
std::optional<std::int64_t> name_as_number(std::string_view name);

// The city's label, or else its number from 1.
std::string city_name(const std::vector<std::string>& labels, City city);

// Whether the labels are just 1, 2, 3, …, and so add nothing. True also if there are none.
bool count_from_one(const std::vector<std::string>& labels);

// Whether each label is there and tells its city from all the others.
bool are_distinct(std::span<const std::string> labels, bool literal = false);

// Numbers the names in their order of first appearance.
class Names {
 public:
  // Unless they are `literal`, 12 and 12.0 are one name.
  explicit Names(bool literal = false) : literal_(literal) {}

  City add(std::string_view name, LineNumber line = 0);
  City find(std::string_view name) { return slot(name); }  // or no_city

  City count() const { return static_cast<City>(spellings_.size()); }
  const std::vector<std::string>& spellings() const { return spellings_; }

 private:
  struct Slot {
    std::uint32_t hash = 0;
    City city = no_city;
  };

  City& slot(std::string_view name);
  City& hashed_slot(std::string_view key);

  bool literal_;
  std::vector<std::string> spellings_;
  std::vector<City> by_number_;  // small numbers, which large files use, need no hashing
  // Open addressing, under half full: a node for each name would double the time of a long list.
  std::vector<Slot> by_name_;
};

}  // namespace tsp12::io
