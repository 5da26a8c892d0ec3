// Typed in web/engine/calls/weak-points.ts.

#include "bindings/answers.hpp"
#include "cuts/likeliest_cuts.hpp"

namespace layercut::bindings {

LAYERCUT_RECORD(MinimalCut, parts, all_fail);

template <>
struct Js<FoundImportance> {
  static val to(const FoundImportance& found) {
    const std::vector<Measured>& all = found.values.parts.all();
    return object({{"values", to_js(all, [](Measured each) { return each.value; })},
                   {"errors", found.exact ? val::array()
                                          : to_js(all, [](Measured each) { return each.standard_error; })},
                   {"withheld", found.values.withheld},
                   {"reliability", found.value}});
  }
};

EMSCRIPTEN_BINDINGS(weak_points) {
  expose<likeliest_cuts>("likeliestCuts");
  expose<find_importance>("importance");
}

}  // namespace layercut::bindings
