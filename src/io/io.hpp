// Instances and tours in files. Text is UTF-8; bad input throws InputError. See docs/formats.md.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "graph/instance.hpp"

namespace tsp12 {

// The formats' names, in the order of the menus. The build hands them to TypeScript.
std::vector<std::string_view> input_formats();
std::vector<std::string_view> instance_formats();
std::vector<std::string_view> tour_formats();

struct ReadOptions {
  // One of docs/formats.md. Empty: recognise it from the content.
  std::string format;
  std::optional<double> threshold;  // distances of at most this count as 1, the others as 2
  int first = 0;                    // which of a file's many graphs to read, from 0
  int count = 1;                    // at most this many; 0 only counts them
  // The two columns of a table that hold the cities, each by its heading or counted from 1.
  std::vector<std::string> columns{};
  bool sheet = false;  // the text is a workbook's cells, with tabs between them

  bool wants(int graph) const { return graph >= first && graph - first < count; }
};

// The top of a table of edges, from which the user can choose its columns.
struct TableView {
  std::vector<std::string> headings;  // none without a header
  std::vector<std::vector<std::string>> rows;
  std::vector<int> columns;  // the two that hold the cities, from 0; none until they are known
  bool sure = false;         // something other than their place shows that they do
};

// The range of the distances in a file, which helps the user to choose a threshold.
struct DistanceRange {
  double suggested;  // gives a city a few neighbours
  double longest;
};

struct ReadResult {
  std::string format;
  int graph_count = 1;  // in the whole file
  std::vector<Instance> instances{};
  std::vector<std::string> other_formats{};  // that the text could also be read as
  std::optional<DistanceRange> distances{};
  std::optional<TableView> table{};
};

ReadResult read_instances(std::string_view utf8, const ReadOptions& options = {});

// For a text that was refused with the remedy `columns`.
TableView view_table(std::string_view utf8, const ReadOptions& options);

// In one of instance_formats(). Refuses a file too large to be read back.
std::string write_instance(const Instance& instance, std::string_view format);

// From a TSPLIB tour, CSV, JSON or a plain list. The result visits each city exactly once.
Tour read_tour(std::string_view utf8, const Instance& instance);

// In one of tour_formats().
std::string write_tour(const Instance& instance, const Tour& tour, std::string_view format);

}  // namespace tsp12
