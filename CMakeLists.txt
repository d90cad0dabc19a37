cmake_minimum_required(VERSION 3.21)
project(tsp12 VERSION 1.0.0 LANGUAGES CXX)

option(TSP12_TESTS "Build the tests and benchmarks" OFF)
option(TSP12_SANITIZE "Build with ASan and UBSan" OFF)
option(TSP12_COIN "Prove with COIN-OR Clp where it is installed" ON)
option(TSP12_INSTALL "Install the library with the project that builds it" ${PROJECT_IS_TOP_LEVEL})
option(TSP12_LTO "Optimise the WebAssembly module across files" ON)

if(PROJECT_IS_TOP_LEVEL)
  if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
  endif()
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  set(CMAKE_CXX_STANDARD 20)
  set(CMAKE_CXX_EXTENSIONS OFF)
endif()
if(TSP12_TESTS OR EMSCRIPTEN)
  add_compile_options(-Wall -Wextra)
endif()
if(TSP12_TESTS)
  # GCC 12 sees overlapping copies in ordinary string joins.
  add_compile_options(-Werror $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>)
endif()
if(TSP12_SANITIZE)
  add_compile_options(-O1 -UNDEBUG -fsanitize=address,undefined -fno-sanitize-recover=all)
  add_link_options(-fsanitize=address,undefined)
endif()
if(EMSCRIPTEN)
  # src/wasm/leave.hpp says why.
  add_compile_options(-fno-exceptions $<$<BOOL:${TSP12_LTO}>:-flto>)
endif()

file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)
list(FILTER sources EXCLUDE REGEX "/src/wasm/")
add_library(tsp12 STATIC ${sources})
add_library(tsp12::tsp12 ALIAS tsp12)
target_compile_features(tsp12 PUBLIC cxx_std_20)
target_include_directories(tsp12 PRIVATE src INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
set_property(SOURCE src/solve/library.cpp PROPERTY INCLUDE_DIRECTORIES ${PROJECT_SOURCE_DIR}/include)
if(NOT EMSCRIPTEN)
  set_target_properties(tsp12 PROPERTIES POSITION_INDEPENDENT_CODE ON)
endif()
# Fused multiply-adds round differently, and instances must be the same on every machine.
target_compile_options(tsp12 PRIVATE $<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-ffp-contract=off>)
# These headers are a third of an unoptimised build's time. They are less of any other's, and a
# release for WebAssembly mixes levels of optimisation, which one precompiled header cannot serve.
if(CMAKE_BUILD_TYPE MATCHES "^(None|Debug)$")
  target_precompile_headers(tsp12 PRIVATE <algorithm> <array> <cmath> <functional> <map> <memory>
    <numeric> <optional> <set> <span> <string> <string_view> <vector>)
  set_source_files_properties(src/prove/coin.cpp PROPERTIES SKIP_PRECOMPILE_HEADERS ON)
endif()

if(TSP12_COIN AND NOT EMSCRIPTEN)
  find_package(PkgConfig QUIET)
  if(PKG_CONFIG_FOUND)
    pkg_check_modules(COIN QUIET clp)
  endif()
  if(COIN_FOUND)
    # Only this file sees COIN-OR, so switching it on or off rebuilds nothing else.
    list(TRANSFORM COIN_INCLUDE_DIRS PREPEND -isystem OUTPUT_VARIABLE coin_flags)
    set_source_files_properties(src/prove/coin.cpp PROPERTIES
      COMPILE_DEFINITIONS TSP12_HAS_COIN COMPILE_OPTIONS "${coin_flags}")
    target_link_libraries(tsp12 PRIVATE ${COIN_LINK_LIBRARIES})
  endif()
endif()

if(TSP12_INSTALL)
  include(cmake/install.cmake)
endif()

if(EMSCRIPTEN)
  # Every visitor downloads the module, so what is not a solver's inner loop is built for size.
  list(FILTER sources EXCLUDE REGEX "/src/(graph|matching|cover|approx|classic)/")
  list(FILTER sources EXCLUDE REGEX
    "/src/exact/(path_search|sweep|enumerate|learn/c|tree/(elimination|pa|state|trails))[^/]*$")
  set_property(SOURCE ${sources} APPEND PROPERTY COMPILE_OPTIONS $<$<CONFIG:Release>:-Os>)
  add_subdirectory(src/wasm)
elseif(TSP12_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
