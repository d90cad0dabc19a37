// Instances and tours in files. Text is UTF-8; bad input throws InputError. See docs/formats.md.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "graph/instance.hpp"

namespace tsp12 {

struct ReadOptions {
  std::string format;               // empty: recognise it from the content
  std::optional<double> threshold;  // distances of at most this count as 1, the others as 2
  int first = 0;                    // which of a file's many graphs to read, from 0
  int count = 1;                    // at most this many; 0 only counts them
};

struct ReadResult {
  std::string format;
  int graph_count = 1;  // in the whole file
  std::vector<Instance> instances;
};

ReadResult read_instances(std::string_view utf8, const ReadOptions& options = {});

}  // namespace tsp12
