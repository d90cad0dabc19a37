// The WebAssembly back end: each call goes to a model made by web/engine/module/highs.ts. The
// arrays passed are views of this module's memory, valid only during the call.
#include "wasm/lp_bindings.hpp"

#include <emscripten/bind.h>
#include <emscripten/val.h>

#include "wasm/leave.hpp"

namespace tsp12::wasm {
namespace {

using emscripten::val;

template <class Numbers>
val view(const Numbers& numbers) {
  return val(emscripten::typed_memory_view(numbers.size(), numbers.data()));
}

std::vector<double> copy_of(const val& array) {
  std::vector<double> numbers(array["length"].as<std::size_t>());
  view(numbers).call<void>("set", array);
  return numbers;
}

class ScriptLp final : public LpModel {
 public:
  explicit ScriptLp(val model) : model_(std::move(model)) {}
  ~ScriptLp() override { model_.call<void>("dispose"); }

  void set_gains(std::span<const double> gains) override {
    model_.call<void>("setGains", view(gains));
  }
  void set_range(int column, int lowest, int highest) override {
    model_.call<void>("setRange", column, lowest, highest);
  }
  void add_rows(const PackedRows& rows) override {
    model_.call<void>("addRows", view(rows.starts), view(rows.columns), view(rows.weights),
                      view(rows.limits));
  }
  void remove_rows(std::span<const int> rows) override {
    model_.call<void>("removeRows", view(rows));
  }
  std::optional<LpSolution> solve(int max_iterations, double max_seconds) override {
    const val result = model_.call<val>("solve", max_iterations, max_seconds);
    if (result.isNull()) return std::nullopt;
    return LpSolution{result["optimal"].as<bool>(), result["iterations"].as<int>(),
                      copy_of(result["values"]), copy_of(result["duals"])};
  }

 private:
  val model_;
};

struct ScriptBackend final : LpBackend {
  val create = val::undefined();

  std::unique_ptr<LpModel> create_model(int columns) override {
    if (create.isUndefined()) leave_to_load_lp();
    return std::make_unique<ScriptLp>(create(columns));
  }
};

ScriptBackend& backend() {
  static ScriptBackend instance;
  return instance;
}

void connect_lp(val create) { backend().create = std::move(create); }

}  // namespace

LpBackend* wasm_lp_backend() { return backend().create.isNull() ? nullptr : &backend(); }

EMSCRIPTEN_BINDINGS(lp) { emscripten::function("connect_lp", &connect_lp); }

}  // namespace tsp12::wasm
