#include "solve/trace_json.hpp"

namespace tsp12 {
namespace {

// Holds only numbers and fixed names, so nothing needs escaping.
class Writer {
 public:
  std::string text;

  void write(std::int64_t number) { text += std::to_string(number); }
  void write(std::string_view name) { text.append("\"").append(name).append("\""); }
  void write(Edge edge) { write(std::vector<City>{edge.u, edge.v}); }

  template <class Item>
  void write(const std::vector<Item>& items) {
    text += '[';
    for (const Item& item : items) {
      separate();
      write(item);
    }
    text += ']';
  }

  void write(const Cycles& cycles) {
    std::vector<Tour> lists;
    lists.reserve(cycles.count());
    for (int i = 0; i < cycles.count(); ++i) lists.emplace_back(cycles[i].begin(), cycles[i].end());
    write(lists);
  }

  void write(const Step& step) {
    object("kind", name_of(step.kind), "removed", step.removed, "added", step.added, "cost_change",
           step.cost_change, "allowance", step.allowance, "charged", step.charged, "cities",
           step.cities, "nodes", step.nodes, "bound", step.bound, "proof", name_of(step.proof));
  }

  void write(const Group& group) {
    constexpr std::string_view names[] = {"star", "chain", "isolated"};
    object("kind", names[static_cast<int>(group.kind)], "cycles", group.cycles);
  }

  void write(const std::optional<Structure>& structure) {
    if (!structure) {
      text += "null";
      return;
    }
    object("cycles", structure->cycles, "links", structure->links, "matching", structure->matching,
           "successor", structure->successor, "groups", structure->groups);
  }

  template <class... KeysAndValues>
  void object(const KeysAndValues&... keys_and_values) {
    text += '{';
    fields(keys_and_values...);
    text += '}';
  }

 private:
  void separate() {
    if (text.back() != '[' && text.back() != '{') text += ',';
  }

  template <class Value, class... Rest>
  void fields(std::string_view key, const Value& value, const Rest&... rest) {
    separate();
    write(key);
    text += ':';
    write(value);
    if constexpr (sizeof...(rest) > 0) fields(rest...);
  }
};

}  // namespace

std::string_view name_of(StepKind kind) {
  constexpr std::string_view names[] = {"break_triangles", "merge_impure", "absorb",
                                        "bipartite_graph", "matching",     "functional_graph",
                                        "decompose",       "merge_a",      "merge_b",
                                        "merge_c",         "join",         "first_tour",
                                        "explore",         "prune",        "improve",
                                        "bound",           "polish"};
  static_assert(std::size(names) == static_cast<int>(StepKind::polish) + 1);
  return names[static_cast<int>(kind)];
}

std::string_view name_of(Proof proof) {
  constexpr std::string_view names[] = {"size", "two-matching", "components", "cuts", "search"};
  return names[static_cast<int>(proof)];
}

std::string trace_json(const Trace& trace) {
  Writer writer;
  writer.object("start", trace.start, "steps", trace.steps, "structure", trace.structure);
  return std::move(writer.text);
}

}  // namespace tsp12
