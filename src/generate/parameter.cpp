#include "generate/parameter.hpp"

#include <algorithm>
#include <charconv>
#include <optional>

#include "graph/message.hpp"

namespace tsp12 {
namespace {

constexpr std::size_t decimal_places = 6;

std::optional<std::int64_t> parse_digits(std::string_view text) {
  std::int64_t value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc() || end != text.data() + text.size() || text[0] == '-') return {};
  return value;
}

std::optional<std::int64_t> parse_millionths(std::string_view text) {
  const std::size_t point = std::min(text.find('.'), text.size());
  const std::string_view fraction = text.substr(std::min(point + 1, text.size()));
  if (fraction.size() > decimal_places || point + fraction.size() == 0) return {};
  return parse_digits(std::string(text.substr(0, point)) + std::string(fraction) +
                      std::string(decimal_places - fraction.size(), '0'));
}

}  // namespace

std::int64_t Parameter::parse(std::string_view text) const {
  if (kind == ParameterKind::choice) {
    const auto found = std::find(choices.begin(), choices.end(), text);
    if (found != choices.end()) return found - choices.begin();
    refuse(message("unknown {0} “{1}”: choose from {2}", key, excerpt(text),
                   comma_separated(choices)));
  }
  if (kind == ParameterKind::integer) {
    const auto value = parse_digits(text);
    if (value && *value >= min && *value <= max) return *value;
    refuse(message("{0} must be a whole number from {1} to {2}, not “{3}”", key, min, max,
                   excerpt(text)));
  }
  const auto value = parse_millionths(text);
  if (value && *value >= min * million && *value <= max * million) return *value;
  refuse(message("{0} must be a number from {1} to {2} with at most 6 decimals, not “{3}”", key,
                 min, max, excerpt(text)));
}

std::string Parameter::format(std::int64_t value) const {
  if (kind == ParameterKind::choice) return std::string(choices[value]);
  if (kind == ParameterKind::integer) return std::to_string(value);
  std::string fraction = std::to_string(million + value % million).substr(1);
  fraction.erase(fraction.find_last_not_of('0') + 1);
  return std::to_string(value / million) + (fraction.empty() ? "" : ".") + fraction;
}

std::string comma_separated(const std::vector<std::string_view>& words) {
  std::string text;
  for (const std::string_view word : words) text.append(text.empty() ? "" : ", ").append(word);
  return text;
}

}  // namespace tsp12
