# A user's project: it fetches tsp12 if given its repository, and else finds it installed.
cmake_minimum_required(VERSION 3.21)
project(consumer LANGUAGES CXX)

if(TSP12_REPOSITORY)
  include(FetchContent)
  FetchContent_Declare(tsp12 GIT_REPOSITORY ${TSP12_REPOSITORY} GIT_TAG main)
  FetchContent_MakeAvailable(tsp12)
else()
  find_package(tsp12 1.0 REQUIRED)
endif()

add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE tsp12::tsp12)
target_compile_options(consumer PRIVATE -Wall -Wextra -Werror)
