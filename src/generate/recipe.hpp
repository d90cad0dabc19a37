// A recipe names an instance and a run: v=1&family=random&n=60&degree=3&seed=7&algorithm=match.
// Under v=1 its instance never changes, defaults included. See docs/recipes.md.
#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "generate/parameter.hpp"
#include "graph/instance.hpp"

namespace tsp12 {

struct Recipe;

struct Family {
  std::string_view name;
  std::vector<Parameter> parameters;
  // The number of edges, exact or expected. Throws InputError if the values do not fit together.
  std::int64_t (*check)(const Recipe&);
  Instance (*build)(const Recipe&);
};

struct Recipe {
  const Family* family = nullptr;
  std::vector<std::int64_t> values;  // by parameter of the family
  // Those that were given, with their values, which solve/run_options.hpp checks.
  std::vector<std::pair<std::string, std::string>> run_keys;
  std::int64_t edges = 0;  // exact or expected
  std::vector<Message> notices;

  // Requires `key` to be a parameter of the family.
  std::int64_t operator[](std::string_view key) const;
  City n() const { return static_cast<City>((*this)["n"]); }
  // The instance's keys, every default written out.
  std::string text() const;
};

// Checks the instance's keys, limits included, and allocates nothing large. Throws InputError.
Recipe parse_recipe(std::string_view text);

Instance generate(const Recipe& recipe);

}  // namespace tsp12
