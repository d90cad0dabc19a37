#include "io/tables/headings.hpp"

#include "io/text/text.hpp"

namespace tsp12::io {
namespace {

constexpr std::string_view city_words =
    "id node nodeid vertex city town place station airport name label person user student pupil "
    "employee author nom lieu ville sommet noeud gare ort stadt knoten ciudad nodo";

std::optional<ColumnPair> both(std::optional<std::size_t> one, std::optional<std::size_t> other) {
  return one && other ? std::optional(ColumnPair{*one, *other}) : std::nullopt;
}

}  // namespace

std::string heading_key(std::string_view heading) {
  heading = heading.substr(0, 40);
  std::string key = lower_case(heading.substr(0, heading.find_first_of("([", 1)));
  std::erase_if(key, [](char c) { return (c & 0x80) == 0 && !is_letter(c) && !is_digit(c); });
  return key;
}

bool names_city(std::string_view heading) { return is_one_of(heading_key(heading), city_words); }

bool names_role(std::string_view heading) {
  return is_one_of(heading_key(heading),
                   "friend parent child head tail left right first second follower sender receiver "
                   "recipient neighbor neighbour voisin next other partner manager boss tutor "
                   "coauthor follows knows with subject object");
}

std::optional<std::size_t> column_headed(Headings row, std::string_view words,
                                         std::string_view affixes) {
  for (std::size_t column = 0; column < row.size(); ++column) {
    const std::string key = heading_key(row[column]);
    for (std::string_view rest = words; !rest.empty();) {
      const std::string_view word = take_word(rest);
      if (key == word || (key.starts_with(word) && is_one_of(key.substr(word.size()), affixes)) ||
          (key.ends_with(word) && is_one_of(key.substr(0, key.size() - word.size()), affixes)))
        return column;
    }
  }
  return std::nullopt;
}

std::optional<ColumnPair> headed_ends(Headings row) {
  const char* sources = "source src from origin start origine de depart départ von quelle origen";
  const char* targets =
      "target tgt dst dest destination to end vers cible arrivee arrivée nach ziel destino";
  return both(column_headed(row, sources, city_words), column_headed(row, targets, city_words));
}

std::optional<ColumnPair> headed_cities(Headings row) {
  auto ends = headed_ends(row);
  for (std::size_t column = 1; !ends && column < row.size(); ++column) {
    if (names_city(shared_stem(row[column - 1], row[column]))) ends = {column - 1, column};
  }
  return ends;
}

std::optional<ColumnPair> headed_axes(Headings row) {
  const auto axes =
      both(column_headed(row, "lat latitude"), column_headed(row, "lon lng long longitude"));
  return axes ? axes : both(column_headed(row, "x easting"), column_headed(row, "y northing"));
}

std::string shared_stem(std::string_view first, std::string_view second) {
  std::string key = heading_key(first);
  if (!key.ends_with('1') && !key.ends_with('a')) return "";
  ++key.back();
  return key == heading_key(second) ? key.substr(0, key.size() - 1) : "";
}

}  // namespace tsp12::io
