file(GLOB bindings CONFIGURE_DEPENDS *.cpp)
add_executable(solver ${bindings})
target_include_directories(solver PRIVATE ${PROJECT_SOURCE_DIR}/src)
target_compile_options(solver PRIVATE $<$<CONFIG:Release>:-Os>)
target_link_libraries(solver PRIVATE tsp12)
set_target_properties(solver PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
# The engine instantiates the binary itself, so one module serves Node, the site and the one-file
# page. The loader is CommonJS: as an ES module it would name the binary, and be bundled with it.
file(WRITE ${PROJECT_BINARY_DIR}/package.json "{ \"type\": \"commonjs\" }\n")
# Emscripten 3.1.27 renamed this setting, and cut its default from 5 MB to 64 kB.
if(EMSCRIPTEN_VERSION VERSION_LESS 3.1.27)
  set(stack_size TOTAL_STACK)
else()
  set(stack_size STACK_SIZE)
endif()
target_link_options(solver PRIVATE
  -lembind -fno-exceptions $<$<BOOL:${TSP12_LTO}>:-flto>
  -sMODULARIZE -sENVIRONMENT=web,worker -sINCOMING_MODULE_JS_API=instantiateWasm
  -s${stack_size}=1MB -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=2GB
  -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0
  # Emscripten's assertions would refuse to run under Node.
  -sASSERTIONS=0)
