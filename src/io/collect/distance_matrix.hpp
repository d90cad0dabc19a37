// Turns the cells of a matrix, given in any order, into an instance. It keeps a byte a pair.
#pragma once

#include "io/collect/edge_collector.hpp"
#include "io/text/names.hpp"

namespace tsp12::io {

// Whether a cell stands for no value: it is empty, or holds a dash, NaN or the like.
bool is_blank(std::string_view cell);
// Whether a cell marks an edge without a number, as "x", "✓" and "yes" do.
bool is_tick(std::string_view cell);
// Whether it marks the lack of one, as "no" and "✗" do.
bool is_cross(std::string_view cell);

class DistanceMatrix {
 public:
  enum class Holds { distances, distances_or_adjacency };

  DistanceMatrix(City n, Holds holds, Threshold& threshold, std::vector<std::string> labels = {})
      : n_(n), holds_(holds), threshold_(threshold), labels_(std::move(labels)) {}

  // Sets one cell. An empty value takes that of the cell across the diagonal.
  void set(City row, City column, std::string_view value, LineNumber line);
  // Sets the cell to the next of `words`, and refuses the file if the numbers have run out.
  void set_from(Words& words, City row, City column);
  Instance finish();

 private:
  // Of the two cells of a pair, the one later in this list counts.
  enum class Cell : std::uint8_t { unset, blank, zero, near, far };

  Cell classify(City row, City column, std::string_view value, LineNumber line);
  void for_each_pair(Cell kind, auto visit) const;
  bool zeros_are_distances(std::int64_t zeros);
  std::string name(City city) const { return city_name(labels_, city); }

  City n_;
  Holds holds_;
  Threshold& threshold_;
  std::vector<std::string> labels_;
  // cells_[u][v - u - 1] for u < v. It grows with the text read, whatever size a header claims.
  std::vector<std::vector<Cell>> cells_;
  // A 0 or an empty pair is normal in an adjacency matrix. These errors about the first of each are
  // raised only if the matrix turns out to hold distances.
  std::optional<Message> first_zero_;
  std::optional<Message> first_blank_;
  std::vector<double> sums_;  // by city: the sum of its distances, kept only under a threshold
  std::optional<double> first_length_;
  bool lengths_differ_ = false;
  bool any_far_ = false;
  bool any_tick_ = false;
  bool any_one_ = false;
  bool directed_ = false;
  std::int64_t loops_ = 0;
};

}  // namespace tsp12::io
