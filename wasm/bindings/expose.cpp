#include "bindings/expose.hpp"

#include <new>

#include "basics/refusal.hpp"

namespace layercut::bindings {

Progress progress_listener() {
  return [listener = val::module_property("onProgress")](double fraction) mutable { listener(fraction); };
}

val reply(val (*call)(const val& args), const val& args) {
  try {
    return object({{"value", call(args)}});
  } catch (const OverBudget& refusal) {
    return object({{"overBudget", refusal.what()}});
  } catch (const Refusal& refusal) {
    return object({{"refusal", refusal.what()}});
  } catch (const std::bad_alloc&) {
    return object({{"fault", "out of memory"}});
  } catch (const std::exception& error) {
    return object({{"fault", error.what()}});
  }
}

}  // namespace layercut::bindings
