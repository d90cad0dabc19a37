// What the words of a header say about its columns.
#pragma once

#include <optional>
#include <span>
#include <string>

namespace tsp12::io {

using Headings = std::span<const std::string>;
using ColumnPair = std::pair<std::size_t, std::size_t>;

// A heading as it is compared: in lower case, without spaces, punctuation or a unit in brackets.
std::string heading_key(std::string_view heading);
// Whether the heading is a word for a city, or for its part in an edge.
bool names_city(std::string_view heading);
bool names_role(std::string_view heading);
// The first column whose heading is one of `words`, alone or with an affix, as "x" is in "pos_x".
std::optional<std::size_t> column_headed(
    Headings row, std::string_view words,
    std::string_view affixes = "coordinate coord position pos deg city");
// The columns of an edge's two cities, under headings such as "Source" and "Target".
std::optional<ColumnPair> headed_ends(Headings row);
// The same, or else under headings such as "city1" and "city2".
std::optional<ColumnPair> headed_cities(Headings row);
// The columns of the latitude and the longitude, or else of x and y.
std::optional<ColumnPair> headed_axes(Headings row);
// What two headings share, if they differ only in ending with 1 and 2, or with A and B; or nothing.
std::string shared_stem(std::string_view first, std::string_view second);

}  // namespace tsp12::io
