find_package(Catch2 REQUIRED)

# Tests reach the library's inner headers, which its users do not.
add_library(internals INTERFACE)
target_include_directories(internals INTERFACE ${PROJECT_SOURCE_DIR}/src)
target_link_libraries(internals INTERFACE tsp12)

file(GLOB_RECURSE unit_sources CONFIGURE_DEPENDS unit/*.cpp)
add_executable(unit ${unit_sources})
target_include_directories(unit PRIVATE unit)
target_link_libraries(unit PRIVATE internals Catch2::Catch2)
set(skip_status 77)
target_compile_definitions(unit PRIVATE TSP12_SKIP_STATUS=${skip_status}
  TSP12_ROOT="${PROJECT_SOURCE_DIR}" TSP12_CATCH_VERSION=${Catch2_VERSION_MAJOR})
# Catch2's macros take far longer to optimise than the tests take to run.
target_compile_options(unit PRIVATE -O0)
set_source_files_properties(unit/support/brute_force.cpp PROPERTIES COMPILE_OPTIONS -O2)

# ASan's record of every allocation's stack would multiply the time; run `unit` by hand to get it.
function(add_unit_test name filter)
  add_test(NAME ${name} COMMAND unit --filenames-as-tags "${filter}")
  set_tests_properties(${name} PROPERTIES
    ENVIRONMENT ASAN_OPTIONS=malloc_context_size=0 FAIL_REGULAR_EXPRESSION "No test cases matched"
    SKIP_RETURN_CODE ${skip_status})
endfunction()

# One process a file, so that they share the cores. The tests that may skip have a tag and a process
# of their own, so that CTest lists them as skipped and the rest of their file as passed.
set(skipping_in_bounds_test lp)
set(skipping_in_exact_test lp)
set(skipping_in_prover_test lp)
set(skipping_in_read_test public)
list(FILTER unit_sources INCLUDE REGEX "_test\\.cpp$")
foreach(source ${unit_sources})
  get_filename_component(name ${source} NAME_WE)
  if(DEFINED skipping_in_${name})
    set(tag ${skipping_in_${name}})
    add_unit_test(${name} "[#${name}]~[${tag}]")
    add_unit_test(${name}_${tag} "[#${name}][${tag}]")
  else()
    add_unit_test(${name} "[#${name}]")
  endif()
endforeach()
# The longest start first.
set_tests_properties(bounds_test bounds_test_lp prover_test_lp PROPERTIES COST 100)

add_executable(native_solve native/native_solve.cpp)
target_link_libraries(native_solve PRIVATE internals)

add_executable(leave_out EXCLUDE_FROM_ALL native/leave_out.cpp)
target_link_libraries(leave_out PRIVATE internals)

add_executable(refutations EXCLUDE_FROM_ALL native/refutations.cpp)
target_link_libraries(refutations PRIVATE internals cadical)

find_path(LEMON_INCLUDE_DIR lemon/matching.h)
find_library(LEMON_LIBRARY lemon)
if(LEMON_INCLUDE_DIR AND LEMON_LIBRARY)
  add_executable(lemon_matching EXCLUDE_FROM_ALL bench/lemon_matching.cpp)
  set_target_properties(lemon_matching PROPERTIES CXX_STANDARD 17)
  target_include_directories(lemon_matching SYSTEM PRIVATE ${LEMON_INCLUDE_DIR})
  target_link_libraries(lemon_matching PRIVATE ${LEMON_LIBRARY})
  # GCC sees into LEMON's templates, system headers though they are.
  target_compile_options(lemon_matching PRIVATE -w)
endif()
