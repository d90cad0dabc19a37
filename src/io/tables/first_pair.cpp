// A first row whose two names appear nowhere else is a header, or an edge apart from the rest.
// The way that the names are written often tells which.
#include "io/tables/table.hpp"

namespace tsp12::io {
namespace {

// The style of a name. Names share one if they differ only in their numbers, as "n7" and "n12" do,
// or if both are single letters or both words, with the same case of initial.
std::string shape_of(std::string_view name) {
  if (std::any_of(name.begin(), name.end(), is_digit)) {
    std::string shape;
    for (const char c : name) {
      if (!is_digit(c) || !shape.ends_with('0')) shape += is_digit(c) ? '0' : c;
    }
    return shape;
  }
  if (name.empty() || !is_letter(name[0])) return {};
  const bool capital = name[0] < 'a';
  if (name.size() == 1) return capital ? "A" : "a";
  return capital ? "Word" : "word";
}

bool is_heading(std::string_view name) {
  return is_one_of(name,
                   "person friend parent child head tail left right first second user follower "
                   "sender receiver recipient node vertex neighbor neighbour city town name id "
                   "subject object von nach origen destino");
}

// Judges a first row among cities named by single letters. A pair that often heads columns, such as
// u and v, is a header unless a neighbouring letter of the alphabet is a city too.
FirstPair judge_letters(std::span<const std::string> names) {
  if (!is_one_of(names[0] + names[1], "uv ij xy st")) return FirstPair::edge;
  const auto is_next_to_them = [&](const std::string& name) {
    return name[0] == names[0][0] - 1 || name[0] == names[1][0] + 1;
  };
  return std::any_of(names.begin(), names.end(), is_next_to_them) ? FirstPair::unclear
                                                                  : FirstPair::header;
}

}  // namespace

FirstPair judge_first_pair(std::span<const std::string> names) {
  const auto others = names.subspan(2);
  if (is_heading(names[0]) && is_heading(names[1]) &&
      std::none_of(others.begin(), others.end(), is_heading)) {
    return FirstPair::header;
  }
  const std::string shape = shape_of(others[0]);
  const auto fits = [&](const std::string& name) { return shape_of(name) == shape; };
  if (shape.empty() || !std::all_of(others.begin(), others.end(), fits)) return FirstPair::unclear;
  if (!fits(names[0]) && !fits(names[1])) {
    constexpr std::size_t fewest_to_set_a_style = 4;
    // A first pair with digits in its names may just be another kind of city. The exception is 0
    // and 1, with which pandas heads its columns.
    const bool numbered = contains(shape_of(names[0]), "0") && (names[0] != "0" || names[1] != "1");
    return numbered || others.size() < fewest_to_set_a_style ? FirstPair::unclear
                                                             : FirstPair::header;
  }
  if (!fits(names[0]) || !fits(names[1])) return FirstPair::unclear;
  if (shape.size() == 1) return judge_letters(names);
  return contains(shape, "0") ? FirstPair::edge : FirstPair::unclear;
}

}  // namespace tsp12::io
