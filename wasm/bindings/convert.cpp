#include "bindings/convert.hpp"

#include <cmath>
#include <utility>

#include "basics/refusal.hpp"

namespace layercut::bindings {

std::uint64_t to_count(const val& number) {
  const auto value = number.as<double>();
  if (!(value >= 0 && value <= 0x1p53) || value != std::floor(value)) {
    throw Refusal("A count or a seed must be a whole number from 0 to 2^53.");
  }
  return static_cast<std::uint64_t>(value);
}

std::optional<double> to_optional(const val& number) {
  return number.isUndefined() ? std::nullopt : std::optional(number.as<double>());
}

Progress progress_listener() {
  return [listener = val::module_property("onProgress")](double fraction) mutable { listener(fraction); };
}

val to_js(Probability probability) {
  return object({{"works", probability.works}, {"fails", probability.fails}});
}

val to_js(const std::vector<double>& numbers) {
  return val::global("Array").call<val>("from",
                                        emscripten::typed_memory_view(numbers.size(), numbers.data()));
}

val object(std::initializer_list<Field> fields) {
  val result = val::object();
  for (const Field& field : fields) result.set(field.name, field.value);
  return result;
}

}  // namespace layercut::bindings
