// The one entry point: an instance and a request in, a report out.
#pragma once

#include <functional>

#include "graph/instance.hpp"
#include "prove/lp.hpp"
#include "solve/report.hpp"

namespace tsp12 {

// Past this, steps are too many to watch and their record too large to be worth its time.
constexpr City max_traced_cities = 20'000;

struct Request {
  RunOptions options;
  bool trace = false;
  LpBackend* lp = nullptr;  // without one, searches give their best tour and a weaker bound
  // Gets what the run would report if it were stopped now, less the trace.
  std::function<void(const Report&)> on_progress{};
};

// Throws InputError, and whatever `lp` and `on_progress` throw.
Report solve(const Instance& instance, const Request& request);

}  // namespace tsp12
