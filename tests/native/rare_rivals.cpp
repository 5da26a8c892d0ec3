// rare_rivals METHOD RUNS SECONDS < network: prints the unreliability that each run of that length estimates.

#include <chrono>
#include <functional>
#include <iomanip>
#include <iostream>
#include <map>
#include <string>

#include "rare/rare.hpp"
#include "read_network.hpp"
#include "rivals.hpp"

int main(int argc, char** argv) {
  using namespace layercut;
  if (argc != 4) return 2;
  const Network network = testing::read_network(std::cin);
  const auto model = make_model(network, 2'000'000);
  const Model::Conditioned cuts = model->conditioned(Outcome::kFails);
  RareEstimator rare(network);
  Random random(1);
  const std::map<std::string, std::function<double()>> trials = {
      {"rare", [&] { return rare.estimate(random.bits(), 1024).value.fails; }},
      {"zero-variance", [&] { return testing::zero_variance_trial(network, random); }},
      {"recursive", [&] { return testing::recursive_trial(network, random); }},
      {"merge", [&] { return testing::merge_trial(network, random); }},
      {"cuts", [&] { return cuts.known + cuts.trials->scale() * cuts.trials->draw(random, {}); }},
  };
  const auto& trial = trials.find(argv[1])->second;
  const std::chrono::duration<double> length(std::stod(argv[3]));
  for (int run = std::stoi(argv[2]); run > 0; --run) {
    const auto end = std::chrono::steady_clock::now() + length;
    double sum = 0;
    double count = 0;
    for (; std::chrono::steady_clock::now() < end; ++count) sum += trial();
    std::cout << std::setprecision(17) << sum / count << (run > 1 ? ' ' : '\n');
  }
}
