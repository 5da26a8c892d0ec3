#include "bindings/convert.hpp"

#include <cctype>
#include <cmath>
#include <map>

namespace layercut::bindings {

std::uint64_t to_count(const val& number) {
  const auto value = number.as<double>();
  if (!(value >= 0 && value <= 0x1p53) || value != std::floor(value)) {
    throw Refusal("A count or a seed must be a whole number from 0 to 2^53.");
  }
  return static_cast<std::uint64_t>(value);
}

val object(std::initializer_list<Field> fields, val base) {
  for (const Field& field : fields) base.set(field.name, field.value);
  return base;
}

const std::vector<val>& keys_of(std::string_view members) {
  static std::map<const char*, std::vector<val>> known;
  if (const auto found = known.find(members.data()); found != known.end()) return found->second;
  std::vector<std::string> keys(1);
  char before = 0;
  for (const char letter : members) {
    if (letter == ',') keys.emplace_back();
    if (std::isalnum(letter) != 0)
      keys.back() += before == '_' ? static_cast<char>(std::toupper(letter)) : letter;
    before = letter;
  }
  return known[members.data()] = std::vector<val>(keys.begin(), keys.end());
}

}  // namespace layercut::bindings
