#include "bindings/convert.hpp"

#include <cmath>
#include <utility>

#include "network/refusal.hpp"

namespace layercut::bindings {

Network to_network(const val& packed) {
  std::vector<Probability> nodes;
  for (const double p : to_vector<double>(packed["nodeP"])) nodes.push_back(Probability::of(p));
  const auto from = to_vector<NodeId>(packed["from"]);
  const auto to = to_vector<NodeId>(packed["to"]);
  const auto directed = to_vector<std::uint8_t>(packed["directed"]);
  const auto p = to_vector<double>(packed["p"]);
  const auto mtbf = to_vector<double>(packed["mtbf"]);
  const auto mttr = to_vector<double>(packed["mttr"]);
  const auto rate = to_vector<double>(packed["failureRate"]);
  std::vector<Arc> arcs(from.size());
  for (std::size_t i = 0; i < arcs.size(); ++i) {
    const bool repaired = !std::isnan(mtbf[i]) && !std::isnan(mttr[i]);
    arcs[i] = {from[i], to[i], repaired ? Probability::availability(mtbf[i], mttr[i]) : Probability::of(p[i]),
               directed[i] != 0};
    if (!std::isnan(rate[i])) {
      arcs[i].failure_rate = rate[i];
    } else if (mtbf[i] > 0) {
      arcs[i].failure_rate = 1 / mtbf[i];
    }
  }
  return {std::move(nodes), std::move(arcs), packed["source"].as<NodeId>(), packed["sink"].as<NodeId>()};
}

std::uint64_t to_count(const val& number) {
  const auto value = number.as<double>();
  if (!(value >= 0 && value <= 0x1p53) || value != std::floor(value)) {
    throw Refusal("A count or a seed must be a whole number from 0 to 2^53.");
  }
  return static_cast<std::uint64_t>(value);
}

Progress progress_listener() {
  return [listener = val::module_property("onProgress")](double fraction) mutable { listener(fraction); };
}

val to_js(Probability probability) {
  return object({{"works", probability.works}, {"fails", probability.fails}});
}

val object(std::initializer_list<Field> fields) {
  val result = val::object();
  for (const Field& field : fields) result.set(field.name, field.value);
  return result;
}

}  // namespace layercut::bindings
