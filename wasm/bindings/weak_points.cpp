// Typed in web/engine/calls/weak-points.ts.

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include "bindings/expose.hpp"
#include "bindings/sampling.hpp"
#include "cuts/likeliest_cuts.hpp"
#include "importance/importance.hpp"

namespace layercut::bindings {

namespace {

val cuts(const val& args) {
  const auto count = static_cast<std::size_t>(std::min<std::uint64_t>(to_count(args[1]), UINT32_MAX));
  return to_js(likeliest_cuts(to_problem(args[0]), count), [](const MinimalCut& cut) {
    return object({{"parts", cut.parts}, {"allFail", cut.all_fail}});
  });
}

val importance(const val& args) {
  const FoundImportance found = find_importance(to_problem(args[0]), to_answer_is(args[1]), to_count(args[2]),
                                                args[3].as<double>(), progress_listener());
  const std::vector<Measured>& all = found.values.parts.all();
  return object(
      {{"values", to_js(all, [](Measured each) { return each.value; })},
       {"errors", found.exact ? val::array() : to_js(all, [](Measured each) { return each.standard_error; })},
       {"withheld", found.values.withheld},
       {"reliability", found.value}});
}

}  // namespace

EMSCRIPTEN_BINDINGS(weak_points) {
  expose<cuts>("likeliestCuts");
  expose<importance>("importance");
}

}  // namespace layercut::bindings
