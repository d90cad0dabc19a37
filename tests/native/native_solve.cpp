// The native build's answer as JSON, for comparing with WebAssembly's and for timing.
//     native_solve full|brief RECIPE|- [RUN_KEY VALUE]...
#include <iostream>
#include <sstream>

#include "generate/recipe.hpp"
#include "io/io.hpp"
#include "solve/solve.hpp"
#include "solve/trace_json.hpp"

using namespace tsp12;

namespace {

template <class Item, class Print>
void print_list(const char* key, const std::vector<Item>& items, Print print) {
  std::cout << ",\"" << key << "\":[";
  for (const Item& item : items) {
    if (&item != items.data()) std::cout << ',';
    print(item);
  }
  std::cout << ']';
}

void print_details(const Instance& instance, const Report& report) {
  std::cout.precision(17);
  print_list("edges", instance.graph.edges(), [](Edge e) { std::cout << e.u << ',' << e.v; });
  print_list("coordinates", instance.coordinates, [](Point p) { std::cout << p.x << ',' << p.y; });
  print_list("tour", report.tour, [](City city) { std::cout << city; });
  if (report.trace) std::cout << ",\"trace\":" << trace_json(*report.trace);
}

void run(const std::vector<std::string>& args) {
  const bool full = args.at(0) == "full";
  Request request{{}, full, native_lp_backend()};
  Instance instance;
  if (args.at(1) == "-") {
    std::stringstream text;
    text << std::cin.rdbuf();
    instance = read_instances(text.str()).instances.at(0);
  } else {
    const Recipe recipe = parse_recipe(args[1]);
    instance = generate(recipe);
    request.options = options_of(recipe);
  }
  for (std::size_t i = 2; i < args.size(); i += 2) request.options.set(args[i], args.at(i + 1));
  const Report report = solve(instance, request);
  std::cout << "{\"cost\":" << report.cost << ",\"lower_bound\":" << report.lower_bound
            << ",\"matching_edges\":" << report.matching_edges << ",\"seconds\":" << report.seconds;
  if (full) print_details(instance, report);
  std::cout << "}\n";
}

}  // namespace

int main(int argc, char** argv) {
  try {
    run({argv + 1, argv + argc});
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 2;
  }
}
