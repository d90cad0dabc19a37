file(GLOB bindings CONFIGURE_DEPENDS *.cpp)
add_executable(solver ${bindings})
target_include_directories(solver PRIVATE ${PROJECT_SOURCE_DIR}/src)
target_compile_options(solver PRIVATE $<$<CONFIG:Release>:-Os>)
target_link_libraries(solver PRIVATE tsp12)
set_target_properties(solver PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
# The engine hands the binary in, so one module serves Node, the site and the one-file page.
target_link_options(solver PRIVATE
  --bind -fwasm-exceptions $<$<BOOL:${TSP12_LTO}>:-flto>
  -sMODULARIZE -sEXPORT_ES6 -sUSE_ES6_IMPORT_META=0 -sENVIRONMENT=web,worker
  -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=2GB -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0
  # Emscripten's assertions would refuse to run under Node.
  -sASSERTIONS=0)
