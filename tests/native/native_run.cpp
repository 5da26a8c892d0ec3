// native_run METHOD SEED SAMPLES < network: prints the reliability and its standard error, to every digit.

#include <iomanip>
#include <iostream>
#include <string>

#include "read_network.hpp"
#include "solvers/solvers.hpp"

int main(int argc, char** argv) {
  using namespace layercut;
  if (argc != 4) return 2;
  const SamplingSettings settings{argv[1], std::stoull(argv[3])};
  const Estimate estimate = make_estimator(testing::read_network(std::cin), settings)
                                ->estimate(std::stoull(argv[2]), settings.samples);
  std::cout << std::setprecision(17) << estimate.value.works << ' ' << estimate.standard_error << '\n';
}
