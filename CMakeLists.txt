cmake_minimum_required(VERSION 3.20)
project(layercut LANGUAGES CXX)

option(LAYERCUT_TESTS "Build the GoogleTest suite (native builds only)" ON)
option(LAYERCUT_SANITIZE "Build with the address and undefined-behaviour sanitizers" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()
set(CMAKE_CXX_FLAGS_RELEASE "-O3 -DNDEBUG")

# WebAssembly has no fused multiply-add, and a seed must give the same result natively.
add_compile_options(-Wall -Wextra -ffp-contract=off)
if(EMSCRIPTEN)
  # Emscripten 3.1.6's SLP vectorizer miscompiles the store of a struct with a zero field.
  add_compile_options(-msimd128 -fno-slp-vectorize -fwasm-exceptions)
elseif(LAYERCUT_SANITIZE)
  add_compile_options(-O1 -fsanitize=address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
endif()

file(GLOB_RECURSE core_sources CONFIGURE_DEPENDS wasm/*.cpp)
file(GLOB binding_sources CONFIGURE_DEPENDS wasm/bindings/*.cpp)
list(REMOVE_ITEM core_sources ${binding_sources})
add_library(layercut STATIC ${core_sources})
target_include_directories(layercut PUBLIC wasm)

if(EMSCRIPTEN)
  # These spend their time in other folders' code, so smaller is better.
  file(GLOB cold_sources wasm/trace/*.cpp wasm/decisions/*.cpp wasm/solvers/*.cpp)
  set_source_files_properties(${cold_sources} PROPERTIES COMPILE_OPTIONS -Os)
  add_executable(core ${binding_sources})
  target_compile_options(core PRIVATE -Os)
  target_link_libraries(core PRIVATE layercut)
  target_link_options(core PRIVATE
    --bind -fwasm-exceptions -sMODULARIZE=1 -sEXPORT_NAME=createCore -sENVIRONMENT=web,worker
    -sALLOW_MEMORY_GROWTH=1 -sABORTING_MALLOC=0 -sTOTAL_STACK=5MB -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0
    -sINCOMING_MODULE_JS_API=instantiateWasm)
elseif(LAYERCUT_TESTS)
  find_package(GTest REQUIRED)
  enable_testing()
  file(GLOB_RECURSE test_sources CONFIGURE_DEPENDS tests/core/*.cpp)
  add_executable(core_tests ${test_sources})
  target_include_directories(core_tests PRIVATE tests/core)
  target_link_libraries(core_tests PRIVATE layercut GTest::gtest_main)
  add_test(NAME core COMMAND core_tests --gtest_brief=1)
  foreach(program native_run paper_loop rare_rivals)
    add_executable(${program} tests/native/${program}.cpp)
    target_link_libraries(${program} PRIVATE layercut)
  endforeach()
endif()
