#include <emscripten/bind.h>

#include "io/io.hpp"
#include "wasm/convert.hpp"

namespace tsp12::wasm {
namespace {

val read(const std::string& utf8, const val& options) {
  return outcome_of([&] {
    ReadOptions wanted;
    if (options["format"].isString()) wanted.format = options["format"].as<std::string>();
    if (options["threshold"].isNumber()) wanted.threshold = options["threshold"].as<double>();
    if (options["first"].isNumber()) wanted.first = options["first"].as<int>();
    if (options["count"].isNumber()) wanted.count = options["count"].as<int>();
    const ReadResult read = read_instances(utf8, wanted);
    val result = val::object();
    result.set("format", read.format);
    result.set("graph_count", read.graph_count);
    result.set("instances", array_of(read.instances));
    return result;
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(io) { emscripten::function("read", read); }

}  // namespace tsp12::wasm
