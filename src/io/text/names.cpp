#include "io/text/names.hpp"

#include "graph/limits.hpp"

namespace tsp12::io {

std::string clean_name(std::string_view name) {
  name = trim(name);
  const auto may_change = [](char c) { return c != ' ' && (is_space(c) || c == '\xC2'); };
  std::string clean(name.begin(), std::find_if(name.begin(), name.end(), may_change));
  for (name.remove_prefix(clean.size()); !name.empty();) {
    const std::size_t spaces = name.starts_with("\r\n") ? 2 : space_length(name);
    clean += spaces > 0 ? ' ' : name[0];
    name.remove_prefix(std::max<std::size_t>(spaces, 1));
  }
  return clean;
}

std::optional<std::int64_t> name_as_number(std::string_view name) {
  if (name.empty() || !is_digit(name[0])) return std::nullopt;
  if (name.size() > 1 && name[0] == '0' && is_digit(name[1])) return std::nullopt;
  const bool plain = std::all_of(name.begin(), name.end(), is_digit);
  return plain || contains(name, ".") || contains(name, "+") ? to_whole(name) : std::nullopt;
}

std::string city_name(const std::vector<std::string>& labels, City city) {
  return static_cast<std::size_t>(city) < labels.size() ? labels[city] : std::to_string(city + 1);
}

bool count_from_one(const std::vector<std::string>& labels) {
  for (std::size_t city = 0; city < labels.size(); ++city) {
    if (labels[city] != std::to_string(city + 1)) return false;
  }
  return true;
}

bool are_distinct(const std::vector<std::string>& labels, bool literal) {
  Names names(literal);
  for (const std::string& label : labels) {
    const City next = names.count();
    if (trim(label).empty() || names.add(label) != next) return false;
  }
  return true;
}

City& Names::slot(std::string_view name) {
  const auto number = literal_ && contains_any(name, ".+") ? std::nullopt : name_as_number(name);
  if (number && *number <= 2 * max_cities) {
    const auto index = static_cast<std::size_t>(*number);
    if (index >= by_number_.size()) by_number_.resize(index + 1, no_city);
    return by_number_[index];
  }
  return by_name_.try_emplace(number ? std::to_string(*number) : clean_name(name), no_city)
      .first->second;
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
