cmake_minimum_required(VERSION 3.21)
project(tsp12_fuzz LANGUAGES CXX)

set(src ${PROJECT_SOURCE_DIR}/../../src)
file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${src}/graph/*.cpp ${src}/check/*.cpp
  ${src}/io/*.cpp ${src}/generate/*.cpp)
add_executable(fuzz fuzz.cpp ${sources})
target_compile_features(fuzz PRIVATE cxx_std_20)
target_include_directories(fuzz PRIVATE ${src})
target_compile_definitions(fuzz PRIVATE _GLIBCXX_ASSERTIONS)
set(sanitizers -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all)
target_compile_options(fuzz PRIVATE -O1 -gline-tables-only ${sanitizers})
target_link_options(fuzz PRIVATE ${sanitizers})
