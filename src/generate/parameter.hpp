// One key of a recipe and the values that it takes. Decimals are read as whole millionths, so no
// instance depends on floating point.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace tsp12 {

constexpr std::int64_t million = 1'000'000;
constexpr std::int64_t max_seed = (std::int64_t{1} << 53) - 1;  // exact in JavaScript

enum class ParameterKind : std::uint8_t { integer, decimal, choice };

struct Parameter {
  std::string_view key;
  ParameterKind kind;
  std::string_view fallback;
  std::int64_t min = 0;  // in whole units, for decimals too
  std::int64_t max = 0;
  std::vector<std::string_view> choices{};

  // The integer, the millionths or the choice's index. Throws InputError.
  std::int64_t parse(std::string_view text) const;
  std::string format(std::int64_t value) const;
};

std::string comma_separated(const std::vector<std::string_view>& words);

}  // namespace tsp12
